import { detach } from '../../data/plain.js'
import type { Constraint } from '../../type/constraint.js'
import { splitPath } from '../../type/path.js'
import type { View } from '../../type/view.js'
import type { Subject } from '../../validation/subject.js'
import { Router } from '../errors/routing.js'
import type { Compound } from '../tree/compound.js'
import { nameOf } from '../tree/labels.js'
import { asView, type TreeNode } from '../tree/node.js'
import type { Check } from './check.js'
import { siblingsOf, trackedRecord } from './siblings.js'

/** A view as its constraints see it. Each kind of constraint needs only some of this, so the rest is made on demand. */
export class CheckSubject implements Subject {
  #data: unknown
  #router: Router | undefined

  constructor(
    readonly node: TreeNode,
    readonly check: Check,
    readonly constraints: Constraint[],
    readonly empty: boolean,
  ) {
    if (!node.isField) return
    const data = node.submitted()
    this.#data = Array.isArray(data) ? [...data] : data
  }

  /** A chosen record stays itself. Anything else is a copy, so that no constraint can change the data. */
  get data(): unknown {
    return this.node.isField ? this.#data : (this.#data ??= detach((this.node as Compound).gather()))
  }

  get view(): View {
    return asView(this.node)
  }

  get signal(): AbortSignal {
    return this.check.signal
  }

  get label(): string {
    return nameOf(this.node)
  }

  labelAt(path: string): string | undefined {
    const found = (this.#router ??= new Router()).find(this.node, splitPath(path))
    return found && nameOf(found)
  }

  siblingsOf(own: unknown): object | undefined {
    return siblingsOf(this.node, own, this.check)
  }

  /** What `@password` names in a vee-validate rule: a field beside this one, else one at the root. */
  get others(): Record<string, unknown> {
    const { node: view, check } = this
    // vee-validate words its messages itself, so a new language takes a new run.
    view.tree.trackLocale()
    const holderOf = (key: string): Record<string, unknown> | undefined => {
      for (const each of [view.parent, view.root]) {
        const data = Object(each?.read())
        if (Object.hasOwn(data, key)) return data
        // A field that is not mapped, or is mapped elsewhere.
        const child = each?.child(key)
        if (child?.active) return { [key]: child.read() }
      }
    }
    const keys = (): string[] => Object.keys(Object(view.root.read()))
    return trackedRecord(check, keys, (key) => detach(holderOf(key)?.[key]))
  }
}

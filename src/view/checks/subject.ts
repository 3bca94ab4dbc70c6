import { detach } from '../../data/plain.js'
import type { Constraint } from '../../type/constraint.js'
import type { View } from '../../type/view.js'
import type { Subject } from '../../validation/run-constraint.js'
import type { Compound } from '../tree/compound.js'
import { nameOf } from '../tree/labels.js'
import { asView, type TreeNode } from '../tree/node.js'
import type { Check } from './check.js'

/** A view as its constraints see it. Each kind of constraint needs only some of this, so the rest is made on demand. */
export class CheckSubject implements Subject {
  readonly data: unknown

  constructor(
    readonly node: TreeNode,
    readonly check: Check,
    readonly constraints: Constraint[],
    readonly empty: boolean,
  ) {
    const data = node.isField ? node.submitted() : (node as Compound).gather()
    // A chosen record stays itself. Anything else is a copy, so that no constraint can change the data.
    this.data = !node.isField ? detach(data) : Array.isArray(data) ? [...data] : data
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
    // The rules after the first run later, so each read is tracked by itself.
    return new Proxy(
      {},
      {
        get: (_, key: string) => check.track(() => detach(holderOf(key)?.[key])),
        has: (_, key: string) => check.track(() => !!holderOf(key)),
        ownKeys: () => check.track(() => Object.keys(Object(view.root.read()))),
        getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
      },
    )
  }
}

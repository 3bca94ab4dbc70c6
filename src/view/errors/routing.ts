import { groupBy } from '../../data/group-by.js'
import type { RawError } from '../../type/constraint.js'
import { keysOf, splitPath, startsWith } from '../../type/path.js'
import type { FormError } from '../../type/view.js'
import { bindingsOf } from '../tree/bindings.js'
import type { Group } from '../tree/group.js'
import type { Binding } from '../tree/live-object.js'
import { asView, type TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import { NONE, viewAt } from '../tree/walk.js'
import type { RoutedError } from './routed-error.js'

type Index = Map<string, Binding[]>

const indexOf = (view: TreeNode): Index => groupBy(bindingsOf(view), ({ keys }) => keys[0])

/** A sub-form's fields are the same for good. */
const groupIndexes = new PerView(indexOf)

/** Finds views by the paths of one answer. It indexes each view that it passes once, so many errors cost little each. */
export class Router {
  #collections: Map<TreeNode, Index> | undefined

  /** From now on, paths into the view mean its children as they are now. */
  index(view: TreeNode): Index {
    if (!view.plan.entry) return groupIndexes.of((view as Group).host)
    const collections = (this.#collections ??= new Map())
    if (!collections.has(view)) collections.set(view, indexOf(view))
    return collections.get(view)
  }

  /** The active view at a path of the data, or of the fields, which differ under `propertyPath` and `inheritData`. */
  find(view: TreeNode | undefined, keys: readonly string[], mapped?: boolean): TreeNode | undefined {
    if (!view?.active || view.removed) return undefined
    const { errorMapping } = view.plan.options
    for (const [from, to] of errorMapping && !mapped ? Object.entries(errorMapping) : NONE) {
      const start = splitPath(from)
      if (start.length ? startsWith(keys, start) : !keys.length) {
        const target = viewAt(view, to)
        const rest = keys.slice(start.length)
        return this.find(target, rest, target === view) ?? (target?.active ? target : undefined)
      }
    }
    const located = view.plan.chain.locate?.(keys, asView(view))
    if (located) return this.find(located[0] as unknown as TreeNode, located[1])
    // What is left of the path leads into the field's one value.
    if (!keys.length || view.isLeaf) return view
    const binding = this.index(view)
      .get(keys[0])
      ?.find((each) => each.view.active && startsWith(keys, each.keys))
    if (binding) return this.find(binding.view, keys.slice(binding.keys.length))
    if (view.plan.entry) return view.isField ? view : undefined
    return this.find(view.child(keys[0]), keys.slice(1)) ?? (view.isField ? this.find(view, []) : undefined)
  }
}

/** Routes what a check or a server said of `owner`. One that matches no active field shows on the root. */
export function route(owner: TreeNode, rawError: RawError, source: FormError['source'], router?: Router): RoutedError {
  const { path, message, params, key } = rawError
  const { options, chain } = owner.plan
  const staysHere = !path && !options.errorMapping && !chain.locate && owner.active && !owner.removed
  const found = staysHere ? owner : (router ?? new Router()).find(owner, keysOf(path))
  const subject = found ?? owner
  return {
    text: { message, params, key },
    source,
    path,
    subject,
    holder: found ? holderOf(found) : owner.root,
    gate: subject,
    rank: undefined,
    depth: owner.plan.depth,
  }
}

function holderOf(view: TreeNode): TreeNode {
  const { errorBubbling } = view.plan.options
  return errorBubbling === 'root' ? view.root : errorBubbling && view.parent ? holderOf(view.parent) : view
}

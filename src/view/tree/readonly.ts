import { contextOf, readOption } from '../../type/merge-options.js'
import { addedByTypes } from './added-vars.js'
import { asView, type TreeNode } from './node.js'
import { cachedPerView } from './signals.js'

/** The option is not among the live ones, since a ref or a function that is the app's own must reach it unread. */
export const isReadonlyItself = cachedPerView(
  (view: TreeNode) => !!readOption(view.plan.options.readonly, contextOf(asView(view))),
)

/**
 * Whether a view is shown as text, by its own `readonly` option or an ancestor's.
 * It never is where a type or an extension of the app's has an option or a var of that name.
 */
export function isReadonly(view: TreeNode): boolean {
  const { plan, parent } = view
  if (!plan.inherited.mayBeReadonly || plan.chain.declared.includes('readonly')) return false
  const isSet = (!!parent && isReadonly(parent)) || (!!plan.options.readonly && isReadonlyItself(view))
  return isSet && !('readonly' in (addedByTypes(view) ?? {}))
}

import { isThenable } from '../../data/thenable.js'
import { contextOf } from '../../type/merge-options.js'
import type { OptionContext } from '../../type/options.js'
import type { TreeListener } from '../tree/events.js'
import { ownOption } from '../tree/live-options.js'
import { asView, type TreeNode } from '../tree/node.js'
import { lineage } from '../tree/walk.js'

/** What a handler throws is the app's to see, and must not keep the edit from the other handlers or from the model. */
function callOnEdit(view: TreeNode): void {
  const onEdit = ownOption<(context: OptionContext) => unknown>(view, 'onEdit')
  if (typeof onEdit !== 'function') return
  try {
    const result = onEdit(contextOf(asView(view)))
    if (isThenable(result)) result.then(undefined, view.tree.report)
  } catch (error) {
    view.tree.report(error)
  }
}

/** Calls the `onEdit` of each view that the user has changed, and of those around it: once each, the inner first. */
export const onEditListener: TreeListener = {
  changed(_, { edits }) {
    const views = edits.flatMap(({ view, origin }) => (origin === 'user' ? lineage(view) : []))
    const listening = new Set(views.filter((view) => view.plan.options.onEdit))
    for (const view of [...listening].sort((a, b) => b.plan.depth - a.plan.depth)) callOnEdit(view)
  },
}

import { raise, setRevealed, showsRaised } from '../errors/error-state.js'
import { takesPart } from '../tree/enabled.js'
import type { TreeNode } from '../tree/node.js'
import { Check } from './check.js'
import { ownError, SCHEMA } from './find-errors.js'
import { unlessPaused } from './pause.js'

/** The views that show outside errors, between two of their own checks. */
const refused = new WeakSet<TreeNode>()

/**
 * Shows what another library found by itself in a view, unless `isStale` says that the view has changed since.
 * The view's next check replaces it, and no messages take back only what was said this way.
 */
export function showOutsideErrors(view: TreeNode, messages: string[], isStale?: () => boolean): void {
  const { epoch } = view
  unlessPaused(() => {
    if (isStale?.() || view.epoch !== epoch || !takesPart(view)) return
    if (messages.length) {
      refused.add(view)
      setRevealed(view, true)
      const rank = view.isField && view.empty ? SCHEMA : undefined
      raise(
        view,
        messages.flatMap((message) => ownError(view, message, 'constraint', rank)),
      )
    } else if (refused.delete(view)) new Check(view).run()
  })
}

/** Checks a view again if it shows an error, as the constraint that raised it may be gone. */
export function reviewErrors(view: TreeNode): void {
  if (showsRaised(view)) new Check(view).defer()
}

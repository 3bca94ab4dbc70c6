import { asView, type TreeNode } from '../tree/node.js'

/** Lets a view's types take in what waits in its control, such as half a tag. */
export function commitDraft(view: TreeNode): void {
  for (const commit of view.plan.chain.commit) commit(asView(view))
}

/** Lets a view's types drop what waits in its control. */
export function discardDraft(view: TreeNode): void {
  for (const discard of view.plan.chain.discard) discard(asView(view))
}

import { asView, type TreeNode } from '../tree/node.js'

/** Lets a view's types take in what waits in its control, such as half a tag. */
export function commitDraft(view: TreeNode): void {
  for (const commit of view.plan.chain.commit) commit(asView(view))
}

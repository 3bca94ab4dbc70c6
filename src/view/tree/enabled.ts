import type { TreeNode } from './node.js'
import { Signal } from './signals.js'
import { subtree } from './walk.js'

const keptEnabled = new WeakMap<TreeNode, Set<TreeNode>>()
const KEPT = new Signal()

/** Whether a view is checked and posted: it is active, and it is enabled or kept so. */
export function takesPart(view: TreeNode): boolean {
  if (!view.active) return false
  if (!view.disabled) return true
  KEPT.track(view.root)
  return !!keptEnabled.get(view.root)?.has(view)
}

/**
 * Lets the views that are enabled now take part until the returned function is called.
 * So an app that disables its form during a submit neither skips a check nor loses a field.
 */
export function keepEnabled(root: TreeNode): () => void {
  keptEnabled.set(root, new Set(subtree(root).filter((view) => view.plan.inherited.disableable && !view.disabled)))
  return () => {
    keptEnabled.delete(root)
    KEPT.trigger(root)
  }
}

import type { TreeNode } from './node.js'

/**
 * Where a change came from.
 * - `user`: typing, setting `value`, and adding, removing or moving an entry.
 * - `code`: a write to `data`.
 * - `load`: a new baseline, or a return to it.
 */
export type Origin = 'user' | 'code' | 'load'

/** All that the tree tells the rooms above it. Each call comes at once, in the middle of the change. */
export interface TreeListener {
  /** A value was typed into a field, and is about to be read. */
  typing?(field: TreeNode): void
  /** Its data changed, or it was typed in. Its ancestors hold the new data already. */
  edited?(view: TreeNode, origin: Origin): void
  /** What it shows may have become unreadable, or readable again. */
  reread?(view: TreeNode): void
  added?(entry: TreeNode, origin: Origin): void
  removed?(entry: TreeNode, origin: Origin): void
  /** Some of its entries changed places. */
  moved?(collection: TreeNode, origin: Origin): void
  /** A subtree is about to go back to its baseline, or to get a new one. */
  reset?(top: TreeNode): void
  /** The scope that made the form has ended. */
  ended?(root: TreeNode): void
}

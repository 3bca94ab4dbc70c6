import type { TreeNode } from './node.js'
import type { Origin } from './write.js'

export type { Origin }

/** What has happened in a batch. */
export interface Changes {
  /** The views whose data has changed, or whose text is unreadable, in the order in which that happened. */
  readonly edits: { view: TreeNode; origin: Origin }[]
  /** The subtrees that got a new baseline, or went back to theirs. */
  readonly loads: TreeNode[]
}

/** All that the tree tells the rooms above it. */
export interface TreeListener {
  // These come at once, in the middle of the change.

  /** A value was typed into a field, and is about to be read. */
  typing?(field: TreeNode): void
  /** Its data changed, or it was typed in. Its ancestors hold the new data already. */
  edited?(view: TreeNode, origin: Origin): void
  /** What it shows may have become unreadable, or readable again. */
  reread?(view: TreeNode): void
  added?(entry: TreeNode, origin: Origin): void
  /** Code may take an entry out and put it back, so its removals are told only at the end of the tick. */
  removed?(entry: TreeNode, origin: Origin): void
  /** Some of its entries changed places. */
  moved?(collection: TreeNode, origin: Origin): void
  /** A subtree is about to go back to its baseline, or to get a new one. A merge does so to each field that has no edit. */
  reset?(top: TreeNode, isMerge?: boolean): void

  // These come around a batch, when the data is whole.

  starting?(root: TreeNode): void
  /** A listener may answer with edits of its own. Those are told in turn. */
  changed?(root: TreeNode, changes: Changes): void
  /** No listener has more to change. */
  settled?(root: TreeNode): void

  /** The scope that made the form has ended. */
  ended?(root: TreeNode): void
}

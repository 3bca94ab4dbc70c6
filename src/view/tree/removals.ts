import type { TreeNode } from './node.js'
import { PerView } from './per-view.js'
import type { Tree } from './tree.js'
import { subtree } from './walk.js'
import type { Origin } from './write.js'

/** For each form, the entries that code has taken out in this tick. A drag and drop library puts one back at once. */
const leaving = new PerView<Tree, Set<TreeNode>>(() => new Set())

function finish(entry: TreeNode, origin: Origin): void {
  for (const view of subtree(entry)) view.nextEpoch()
  entry.tree.tell('removed', entry, origin)
}

export function finishRemovals(tree: Tree): void {
  const entries = leaving.find(tree)
  for (const entry of entries ?? []) {
    entries!.delete(entry)
    finish(entry, 'code')
  }
}

/** An entry that leaves keeps its data, as a reset may bring it back. */
export function removeEntry(entry: TreeNode, origin: Origin): void {
  entry.setRemoved(true)
  for (const view of subtree(entry)) view.passOn()
  if (origin !== 'code') return finish(entry, origin)
  const entries = leaving.of(entry.tree)
  if (!entries.size) queueMicrotask(() => finishRemovals(entry.tree))
  entries.add(entry)
}

export function addEntry(entry: TreeNode, origin: Origin): void {
  entry.setRemoved(false)
  const isBack = leaving.find(entry.tree)?.delete(entry)
  if (!isBack) entry.tree.tell('added', entry, origin)
}

/** The entries of a collection that may still be put back as they were. */
export const leavingFrom = (collection: TreeNode): TreeNode[] =>
  [...(leaving.find(collection.tree) ?? [])].filter((entry) => entry.parent === collection)

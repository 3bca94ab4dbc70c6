// A draft is often put back before its record has come. On the blank form, to empty a field is no edit and a list's
// entries are all additions, so a merge alone would fill the one again and double the other.
import { detach } from '../../data/plain.js'
import { batch } from '../tree/batch.js'
import { assign } from '../tree/editing.js'
import type { TreeListener } from '../tree/events.js'
import { isSubForm } from '../tree/group.js'
import type { TreeNode } from '../tree/node.js'
import { lineage, subtree } from '../tree/walk.js'
import { UPDATE } from '../tree/write.js'
import { partAt } from './patch.js'
import { savesOf } from './saves.js'

/** For each form that waits for its first record, the fields and collections that patches have named. */
const patched = new WeakMap<TreeNode, Set<TreeNode>>()

export function awaitRecord(root: TreeNode): void {
  patched.set(root, new Set())
}

function namedBy(view: TreeNode, patch: unknown): TreeNode[] {
  if (patch === undefined) return []
  if (!isSubForm(view)) return [view]
  return view.bindings().flatMap(({ view, keys }) => namedBy(view, partAt(patch, keys)))
}

export function notePatch(view: TreeNode, patch: unknown): void {
  const views = patched.get(view.root)
  if (!views || (patch === null && !view.parent)) return
  for (const each of namedBy(view, patch)) views.add(each)
}

/** Runs the merge of a form's first record, and leaves what patches have named as it is. */
export function keepingPatches(root: TreeNode, merge: () => void): void {
  // After a submit, the record is the server's word on the draft.
  const views = savesOf(root).length ? [] : [...(patched.get(root) ?? [])]
  const held = views.map((view) => detach(view.submitted()))
  patched.delete(root)
  merge()
  if (!views.length) return
  batch(root.tree, () =>
    views.forEach((view, index) => {
      if (!lineage(view).some(({ removed }) => removed)) assign(view, held[index], UPDATE)
    }),
  )
}

export const earlyPatchListener: TreeListener = {
  reset(top) {
    const views = patched.get(top.root)
    if (views?.size) for (const view of subtree(top)) views.delete(view)
  },
}

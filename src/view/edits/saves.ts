// What submits have sent, so that a merge can tell the server's word on an edit from data that is merely older.
import { detach } from '../../data/plain.js'
import { batch } from '../tree/batch.js'
import type { TreeListener } from '../tree/events.js'
import { Group } from '../tree/group.js'
import { DIRTY } from '../tree/marks.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import type { Tree } from '../tree/tree.js'
import { subtree } from '../tree/walk.js'

/** One submit. It holds only the views that were edited. */
export interface Save {
  /** A field's data, a collection's entries, or a sub-form's extras. */
  readonly sent: Map<TreeNode, unknown>
  /** While it runs: what gives back the edits that merges have replaced, should it fail. */
  undo?: (() => void)[]
}

/** For each form, the submit that is running and the last that passed, the newer first. */
const saves = new PerView<Tree, Save[]>(() => [])

const sentOf = (view: TreeNode): unknown =>
  view.isField ? view.submitted() : view instanceof Group ? detach(view.extras.current) : view.nodes

/** Notes what a form sends now. Call the result with whether that passed. */
export function startSave(root: TreeNode): (passed: boolean) => void {
  const { tree, epoch } = root
  const all = saves.of(tree)
  const edited = subtree(root, (view) => (DIRTY.isSetIn(view) || !!all[0]?.sent.has(view)) && view.active)
  const save: Save = { sent: new Map(edited.map((view) => [view, sentOf(view)])), undo: [] }
  all.unshift(save)
  return (passed) => {
    const undo = save.undo!
    save.undo = undefined
    if (passed) all.length = 1
    else all.shift()
    if (!passed && undo.length && root.epoch === epoch) batch(tree, () => undo.forEach((each) => each()))
  }
}

/** The submits that sent a view, and on which the server has had no word yet. */
export const savesOf = (view: TreeNode): Save[] => saves.find(view.tree)?.filter(({ sent }) => sent.has(view)) ?? []

export function forgetSaves(view: TreeNode, which = savesOf(view)): void {
  for (const { sent } of which) sent.delete(view)
}

export const savesListener: TreeListener = {
  reset(top) {
    if (saves.find(top.tree)?.length) for (const view of subtree(top)) forgetSaves(view)
  },
}

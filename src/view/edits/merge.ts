// A three-way merge of the baseline, the edits and new data, which becomes the baseline.
import { isBlank, same } from '../../data/plain.js'
import type { Data } from '../../data/put.js'
import { readKey } from '../../type/path.js'
import { Collection } from '../tree/collection.js'
import { Compound } from '../tree/compound.js'
import { accept, finishEdit, load, startAfresh } from '../tree/editing.js'
import { sameExtras } from '../tree/extras.js'
import { dataFor } from '../tree/given.js'
import { Group, shareOf } from '../tree/group.js'
import type { Leaf } from '../tree/leaf.js'
import { isEdited } from '../tree/marks.js'
import type { TreeNode } from '../tree/node.js'
import { rivalsOf } from '../tree/shared-keys.js'
import { subtree } from '../tree/walk.js'
import { LOAD, UPDATE } from '../tree/write.js'
import { isKeyed, withNewKeys } from './keyed.js'
import { mergeEntries, type Merging } from './merge-entries.js'
import { forgetSaves, savesOf, type Save } from './saves.js'

/** The submit that sent just what a field holds now. */
const saveOf = (field: TreeNode): Save | undefined =>
  field.unreadable ? undefined : savesOf(field).find(({ sent }) => same(sent.get(field), field.submitted()))

/** To go back to the baseline is an edit too, once something else was sent. */
const hasEdit = (field: TreeNode): boolean => isEdited(field) || savesOf(field)[0] !== saveOf(field)

const hasUnsavedEdit = (top: TreeNode): boolean =>
  subtree(top).some((view) => (view.isField ? hasEdit(view) && !saveOf(view) : isRearranged(view)))

const isRearranged = (view: TreeNode): boolean =>
  view instanceof Collection && view.isRearranged && !savesOf(view).length

/** Gives a field a new baseline, and leaves its text alone. */
function rebase(field: TreeNode, given: unknown): void {
  if (field instanceof Compound) field.rebase(given, (source) => mergeChildren(field, source, KEEP_ALL))
  else (field as Leaf).rebase(given)
}

function mergeField(field: TreeNode, given: unknown, { keepsAll, undoes }: Merging): void {
  const data = dataFor(field.plan, given)
  const baseline = field.baseline()
  const isNews = !same(data, baseline) && !(isBlank(data) && isBlank(baseline))
  const save = saveOf(field)
  const keeps = keepsAll || field.holds(given) || (hasEdit(field) && !(save && isNews))
  if (keeps) {
    if (isNews) forgetSaves(field)
    const isByKey = isNews && !keepsAll && !field.unreadable && isKeyed(field)
    const merged = isByKey && withNewKeys(field.submitted() as Data, baseline, data)
    rebase(field, given)
    if (merged) field.write(merged, UPDATE)
    return
  }
  const edit = field.submitted()
  if (undoes && isEdited(field)) save?.undo?.push(() => isEdited(field) || field.write(edit, UPDATE))
  startAfresh(field, true)
  field.write(given, LOAD)
  if (field.parent) finishEdit(field.parent, 'load')
}

function mergeExtras(group: Group, source: unknown): void {
  const { baseline, current } = group.extras
  const next = group.extras.pick(source)
  const sent = savesOf(group).map((save) => save.sent.get(group))
  const kept = Object.keys({ ...baseline, ...current }).filter((key) => {
    const isAsIn = (extras: unknown, other = current): boolean => sameExtras(readKey(extras, key), readKey(other, key))
    const hasEdit = !isAsIn(baseline) || (sent.length > 0 && !isAsIn(sent[0]))
    return hasEdit && !(sent.some((extras) => isAsIn(extras)) && !isAsIn(next, baseline))
  })
  if (!sameExtras(next, baseline)) forgetSaves(group)
  const edits = Object.fromEntries(kept.map((key) => [key, readKey(current, key)]))
  group.extras.load(next, kept.length ? { ...next, ...edits } : undefined)
}

function mergeGroup(group: Group, source: unknown, merging: Merging): void {
  const { keepsAll } = merging
  const bindings = group.bindings()
  if (group.host === group) {
    // Live data shows a sub-form that is null as an object. When that is handed back, it is still null.
    group.setNull(!source || (keepsAll && group.submitted() === null), true)
    mergeExtras(group, source)
  }
  for (const { view } of bindings) {
    const share = shareOf(view, source)
    if (!keepsAll || view.active) mergeView(view, share, merging)
    else if (share !== undefined && !rivalsOf(view.plan).length) mergeView(view, share, THREE_WAY)
  }
}

function mergeChildren(view: TreeNode, source: unknown, merging: Merging): void {
  if (view instanceof Group) mergeGroup(view, source, merging)
  else mergeEntries(view as Collection, source, merging)
}

function mergeView(view: TreeNode, given: unknown, merging: Merging): void {
  if (view.isField) mergeField(view, given, merging)
  else mergeChildren(view, dataFor(view.plan, given), merging)
}

const THREE_WAY: Merging = { keepsAll: false, undoes: true, mergeView, hasUnsavedEdit }
const KEEP_ALL: Merging = { ...THREE_WAY, keepsAll: true }

/** Makes data the baseline, and shows it wherever there is no edit to keep. */
export function merge(view: TreeNode, data: unknown): void {
  load(view, () => mergeView(view, accept(view, data, true), THREE_WAY))
}

/** Makes data that the view holds already its baseline. */
export function takeAsBaseline(view: TreeNode, data: unknown): void {
  load(view, () => mergeView(view, accept(view, data, true), KEEP_ALL))
}

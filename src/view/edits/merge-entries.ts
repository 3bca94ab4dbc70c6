import { combineLists } from '../../data/combine-lists.js'
import { groupBy } from '../../data/group-by.js'
import { idOf } from '../../data/records.js'
import { sameEntries, type Collection } from '../tree/collection.js'
import { isSubForm, shareOf } from '../tree/group.js'
import { idOfEntry } from '../tree/match-entries.js'
import type { TreeNode } from '../tree/node.js'
import { setUp } from '../tree/set-up.js'
import { LOAD, NEW_ENTRY } from '../tree/write.js'
import { alike } from './alike.js'
import { forgetSaves, savesOf, type Save } from './saves.js'

/** How a merge goes. */
export interface Merging {
  /** Only the baseline changes. */
  keepsAll: boolean
  /** An edit that gives way to the server's word comes back if its submit fails. */
  undoes: boolean
  mergeView(view: TreeNode, data: unknown, merging: Merging): void
  hasUnsavedEdit(view: TreeNode): boolean
}

const sentBy = (save: Save, list: Collection): TreeNode[] => save.sent.get(list) as TreeNode[]

/** The submit whose additions, removals and moves the items are the server's word on. */
function saveAnswered(list: Collection, items: unknown[]): Save | undefined {
  const loaded = list.loadedEntries
  const saves = savesOf(list).filter((save) => !sameEntries(sentBy(save, list), loaded))
  if (!saves.length) return undefined
  const sameLength = saves.find((save) => sentBy(save, list).length === items.length)
  if (items.length !== loaded.length) return sameLength ?? saves[0]
  const ids = loaded.map(idOfEntry)
  if (!ids.includes(undefined)) return ids.every((id, index) => id === idOf(items[index])) ? undefined : saves[0]
  return alike(items, list.baseline()) ? undefined : sameLength
}

/** Whether an item has what the fields of an entry hold. A server may have added keys of its own. */
const confirms = (entry: TreeNode, item: unknown): boolean =>
  isSubForm(entry)
    ? entry.bindings().every(({ view }) => !view.active || view.holds(shareOf(view, item)))
    : entry.holds(item)

/** The entry that each item is about: by `id`, else by its place in `known`, the list as the server knew it. */
function entriesFor(list: Collection, items: unknown[], known: TreeNode[]): (TreeNode | undefined)[] {
  const byId = groupBy(new Set([...known, ...list.nodes, ...list.loadedEntries]), idOfEntry)
  const found = items.map((item) => (idOf(item) === undefined ? undefined : byId.get(idOf(item))?.shift()))
  const taken = new Set(found)
  const hasIds = items.some((item) => idOf(item) !== undefined)
  const free = new Set(known.filter((entry) => !taken.has(entry) && !(hasIds && idOfEntry(entry) !== undefined)))
  const pass = (find: (item: unknown, index: number) => TreeNode | undefined): void =>
    items.forEach((item, index) => {
      const entry = free.size && !found[index] ? find(item, index) : undefined
      if (entry && free.delete(entry)) found[index] = entry
    })
  // An entry that was added has got its id from the server, which may have put others before it.
  if (hasIds) pass((item) => [...free].find((entry) => confirms(entry, item)))
  pass((_, index) => known[index])
  pass(() => free.values().next().value)
  return found
}

/** Prepares to add, remove and move once more what a submit has sent. `doubted` entries may be another's by now. */
function undoOf(list: Collection, sent: TreeNode[], doubted: Set<TreeNode>): () => void {
  const loaded = list.loadedEntries
  const copies = new Map([...doubted].map((entry) => [entry, entry.copy()]))
  function anew(entry: TreeNode, index: number): TreeNode {
    if (!copies.has(entry)) return entry
    const copy = list.createEntry(index)
    copy.write(copies.get(entry), NEW_ENTRY)
    return copy
  }
  return () => {
    list.edit(
      combineLists(loaded, sent.map(anew), list.nodes, () => false),
      'code',
    )
    setUp(list)
  }
}

export function mergeEntries(list: Collection, source: unknown, merging: Merging): void {
  const items = Array.from((source ?? []) as unknown[])
  const { keepsAll, mergeView, hasUnsavedEdit } = merging
  const save = keepsAll ? undefined : saveAnswered(list, items)
  const shown = list.nodes.length === items.length ? list.nodes : list.kept
  const known = keepsAll ? shown : save ? sentBy(save, list) : list.loadedEntries
  const found = keepsAll ? known : entriesFor(list, items, known)
  const isDoubted = (entry: TreeNode | undefined, index: number): entry is TreeNode =>
    !!save?.undo && !!entry && list.isNew(entry) && !confirms(entry, items[index])
  const doubted = new Set(found.filter(isDoubted))
  if (save && merging.undoes) save.undo?.push(undoOf(list, known, doubted))

  const loaded = items.map((item, index) => {
    const entry = found[index] ?? list.createEntry(index)
    if (!found[index]) entry.write(item, LOAD)
    else mergeView(entry, item, doubted.has(entry) ? { ...merging, undoes: false } : merging)
    return entry
  })
  const entries = keepsAll ? list.nodes : combineLists(known, list.nodes, loaded, hasUnsavedEdit)
  // A newer submit, which has had no answer, is still to be looked for.
  const saves = savesOf(list)
  if (save) forgetSaves(list, saves.slice(saves.indexOf(save)))
  else if (!sameEntries(loaded, list.loadedEntries)) forgetSaves(list)
  list.loadEntries(loaded, entries, source === null)
}

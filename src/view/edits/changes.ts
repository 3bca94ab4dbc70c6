// A form's edits as a JSON Merge Patch (RFC 7386).
import { detach, isBlank, isRecord } from '../../data/plain.js'
import { put, type Data } from '../../data/put.js'
import { readKey } from '../../type/path.js'
import type { TreeListener } from '../tree/events.js'
import { isSubForm, type Group } from '../tree/group.js'
import { DIRTY } from '../tree/marks.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import { rivalsOf } from '../tree/shared-keys.js'
import { Signal } from '../tree/signals.js'
import type { Tree } from '../tree/tree.js'
import { isUnclaimed, variantOf } from '../tree/variants.js'
import { subtree } from '../tree/walk.js'
import { isKeyed, withoutSameKeys } from './keyed.js'

/**
 * For each form that has conditions, the views that were inactive before the first edit. They are not noted at the
 * load, as a `when` may read a variable that holds the form only once `useForm` has returned.
 */
const beforeEdits = new PerView<Tree, { inactive?: Set<TreeNode> }>(() => ({}))
const NOTED = new Signal()

export const changesListener: TreeListener = {
  starting({ tree }) {
    const state = beforeEdits.find(tree)
    if (!state || state.inactive) return
    state.inactive = new Set(subtree(tree.root).filter((view) => !view.active))
    NOTED.trigger(tree)
  },
  changed(root, { loads }) {
    const { tree } = root
    if (!loads.length || !tree.hasConditions || (DIRTY.isSetIn(root) && root.dirty)) return
    beforeEdits.of(tree).inactive = undefined
    NOTED.trigger(tree)
  },
}

/** Whether a view has become active, or inactive, since the load. */
function hasSwitched(view: TreeNode): boolean {
  if (!view.plan.inherited.conditional) return false
  NOTED.track(view.tree)
  const inactive = beforeEdits.find(view.tree)?.inactive
  return !!inactive && inactive.has(view) === view.active
}

const isNothing = (data: unknown): boolean => isBlank(data) || (isRecord(data) && Object.values(data).every(isNothing))

/** An object as a patch on an older one: it is whole, and has `null` for each key that it has lost. */
function withLostKeys(data: unknown, old: unknown): unknown {
  if (!isRecord(data) || !isRecord(old) || data === old) return data
  const lost = Object.keys(old).filter((key) => readKey(data, key) === undefined)
  const kept = Object.entries(data).map(([key, value]) => [key, withLostKeys(value, readKey(old, key))])
  return Object.fromEntries([...kept, ...lost.map((key) => [key, null])])
}

function changeOfField(view: TreeNode): unknown {
  const change = withLostKeys(view.submitted(), view.baseline())
  return isKeyed(view) ? withoutSameKeys(change as Data, view.baseline()) : change
}

/** A view's part of a patch, or `undefined` if it has none. In a sub-form that is new, a default is a change too. */
function changeOf(view: TreeNode, isInNew: boolean): unknown {
  if (!view.active) return hasSwitched(view) && !isNothing(view.baseline()) ? null : undefined
  // It has taken over a key from another field.
  if (hasSwitched(view) && rivalsOf(view.plan).length) return view.submitted()
  if (!isSubForm(view)) return view.dirty || (isInNew && !view.empty) ? changeOfField(view) : undefined
  if (view.dirty && !isRecord(view.submitted())) return view.submitted()
  const changes = patchOf(view, isInNew || (view.cameNull && view.dirty))
  return Object.keys(changes).length ? changes : undefined
}

function patchOf(group: Group, isNew = false): Data {
  const changes: Data = {}
  const bindings = group.bindings()
  // Of two fields that share a key, the active one has the last word.
  const activeLast = [...bindings.filter(({ view }) => !view.active), ...bindings.filter(({ view }) => view.active)]
  const baseline = bindings.some(({ view }) => variantOf(view)) && group.host.baseline()
  for (const { view, keys } of activeLast) {
    // Of a kind that was not the saved one, the server has nothing yet.
    const isOtherKind = view.active && isUnclaimed(view, baseline)
    const change = isOtherKind
      ? withLostKeys(view.submitted(), readKeys(baseline, keys, keys.length))
      : changeOf(view, isNew)
    if (change === undefined) continue
    // A property path may lead through a list, which a patch has whole.
    const isInList = (_: string, end: number): boolean => end > 0 && Array.isArray(readKeys(group.gather(), keys, end))
    const end = keys.findIndex(isInList)
    if (end > 0) put(changes, keys.slice(0, end), readKeys(group.gather(), keys, end))
    else putInObjects(changes, keys, change)
  }
  return changes
}

const readKeys = (data: unknown, keys: string[], end: number): unknown => keys.slice(0, end).reduce(readKey, data)

/** Unlike `put`, it makes no list for a key that is a number. */
function putInObjects(target: Data, [key, ...rest]: string[], value: unknown): void {
  if (rest.length) putInObjects((target[key] = { ...(readKey(target, key) as Data) }), rest, value)
  else target[key] = value
}

/** What `view.changes` gives. */
export const changesOf = (view: TreeNode): unknown =>
  detach(isSubForm(view) ? patchOf(view) : isKeyed(view) ? changeOfField(view) : {})

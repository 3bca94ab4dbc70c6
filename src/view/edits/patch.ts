import { isRecord, spread } from '../../data/plain.js'
import { put, type Data } from '../../data/put.js'
import { readKey } from '../../type/path.js'
import { batch } from '../tree/batch.js'
import { assign } from '../tree/editing.js'
import { isSubForm } from '../tree/group.js'
import type { TreeNode } from '../tree/node.js'
import { rivalsOf } from '../tree/shared-keys.js'
import { isUnclaimed } from '../tree/variants.js'
import { UPDATE } from '../tree/write.js'
import { isKeyed } from './keyed.js'

/** What a patch says of the field at some keys. A `null` on the way to a field empties it. */
export const partAt = (patch: unknown, keys: string[]): unknown =>
  keys.reduce((part, key) => (part === null ? null : readKey(part, key)), patch)

/** A field's object is whole in a patch, with `null` for each key that it has lost. Any other `null` is a value. */
function withoutLostKeys(patch: unknown, old: unknown): unknown {
  if (!isRecord(patch) || !isRecord(old) || patch === old) return patch
  const kept = Object.entries(patch).filter(([key, value]) => value !== null || readKey(old, key) == null)
  return Object.fromEntries(kept.map(([key, value]) => [key, withoutLostKeys(value, readKey(old, key))]))
}

/** Lays a patch over keys that are no field. */
function patchedExtras(extras: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch
  const patched = Object.keys(patch).map((key) => [key, patchedExtras(readKey(extras, key), patch[key])])
  return { ...(isRecord(extras) ? extras : {}), ...Object.fromEntries(patched) }
}

/** All that a view holds, with a patch laid over it. */
function patched(view: TreeNode, patch: unknown): unknown {
  if (patch === undefined) return view.copy()
  if (isKeyed(view)) return withoutLostKeys(patchedExtras(view.submitted(), patch), view.submitted())
  if (!isSubForm(view)) return withoutLostKeys(patch, view.baseline())
  if (typeof patch !== 'object' || !patch || Array.isArray(patch)) return patch
  const { host } = view
  const given = spread(patch)
  const data = patchedExtras(host.extras.current, host.extras.pick(given)) as Data
  const bindings = host.bindings().sort((a, b) => a.keys.length - b.keys.length || +a.view.active - +b.view.active)
  const next = { ...host.gather(), ...given }
  for (const { view, keys } of bindings) {
    if (isUnclaimed(view, next)) continue
    const part = partAt(given, keys)
    if (part !== undefined || view.active || !rivalsOf(view.plan).length) put(data, keys, patched(view, part))
  }
  return data
}

/** What `view.patch` does. */
export function applyPatch(view: TreeNode, patch: unknown): void {
  // A draft that was never stored is read as null.
  if (patch === undefined || (patch === null && !view.parent)) return
  batch(view.tree, () => assign(view, patched(view, patch), UPDATE))
}

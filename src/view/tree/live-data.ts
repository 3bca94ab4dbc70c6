import { toRaw } from 'vue'
import { isPlain } from '../../data/plain.js'
import { fail } from '../../diagnostics/errors.js'
import { joinPath } from '../../type/field.js'
import type { TreeListener } from './events.js'
import { handleOf, Place, provenances, type Handle } from './handles.js'
import type { TreeNode } from './node.js'

/** Keeps the stack safe. It is far past the limit on the depth of views, as data that no field shows may be deep. */
const MAX_DEPTH = 1000

/** Maps an array or a plain object. A key called `__proto__` stays a key. */
const mapPlain = (value: object, map: (item: unknown, key: string | number) => unknown): object =>
  Array.isArray(value)
    ? value.map(map)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, map(item, key)]))

/** The view whose data a handle shows now. */
export const viewOf = (handle: Handle | undefined): TreeNode | undefined =>
  handle?.place?.isNested ? undefined : (handle?.place?.holder as TreeNode | undefined)

/**
 * Data as it is now, whatever is written next: each live piece is replaced with a copy. Circular data throws.
 * For a baseline the copy is what would be submitted. Otherwise it knows where it came from.
 */
export function copyLive(view: TreeNode, data: unknown, asBaseline = false): unknown {
  const done = new Map<object, unknown>()
  const keys: (string | number)[] = []
  const place = (): string => keys.slice(0, 64).reduce<string>(joinPath, view.path)

  function visitChild(item: unknown, key: string | number): unknown {
    keys.push(key)
    const copy = visit(item)
    keys.pop()
    return copy
  }

  function copyHandle(handle: Handle): unknown {
    const owner = viewOf(handle)
    if (owner && asBaseline) return owner.plan.isEntry || owner.dirty ? owner.gather() : owner.submitted()
    const copy = (owner ? owner.copy() : mapPlain(handle.value, visitChild)) as object
    const provenance = owner ? { ...provenances.get(copy), handle } : handle.provenance
    if (asBaseline) return provenance.isAbsent ? null : copy
    if (isPlain(copy)) provenances.set(copy, provenance)
    return copy
  }

  /** An object with no live piece in it stays itself. */
  function copyPlain(value: Record<string, unknown>): object {
    let result: object = value
    for (const key of Object.keys(value)) {
      const item = value[key]
      if (typeof item !== 'object') continue
      const copy = visitChild(item, key)
      if (copy === item || key === '__proto__') continue
      if (result === value) result = mapPlain(value, (each) => each)
      Reflect.set(result, key, copy)
    }
    return result
  }

  function visit(given: unknown): unknown {
    if (!isPlain(given)) return given
    const value = toRaw(given)
    if (!done.has(value)) {
      if (keys.length > MAX_DEPTH) fail('too-deep', place(), MAX_DEPTH)
      const handle = handleOf(value)
      done.set(value, undefined)
      done.set(value, handle ? copyHandle(handle) : copyPlain(value))
    }
    const result = done.get(value)
    if (result === undefined) fail('circular-data', place())
    // A reactive object holds nothing that its raw one does not.
    return result === value ? given : result
  }
  return visit(data)
}

export const liveDataListener: TreeListener = {
  changed(root, { edits, loads }) {
    if (edits.length || loads.length) Place.announce(root.tree)
  },
}

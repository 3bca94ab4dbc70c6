import { toRaw } from 'vue'
import { fail } from '../../diagnostics/errors.js'
import { joinPath } from '../../type/field.js'
import { isPlain } from '../../data/plain.js'
import type { TreeNode } from './node.js'

/** A sub-form or a collection. */
type Owner = TreeNode & { gather(): unknown }

/** Each live object and array, with the sub-form or collection whose data it is, if there is one. */
export const owners = new WeakMap<object, Owner | undefined>()

/** The view that each copy was taken of, so that an entry that is written back stays the same entry. */
export const copiedFrom = new WeakMap<object, TreeNode>()

/** Keeps the stack safe. It is far past the limit on the depth of views, as data that no field shows may be deep. */
const MAX_DEPTH = 1000

/** Maps an array or a plain object. A key called `__proto__` stays a key. */
const mapPlain = (value: object, map: (item: unknown, key: string | number) => unknown): object =>
  Array.isArray(value)
    ? value.map(map)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, map(item, key)]))

/** Data as it is now, whatever is written next: each live piece is replaced with a copy. Circular data throws. */
export function copyLive(view: TreeNode, data: unknown): unknown {
  const done = new Map<object, unknown>()
  const keys: (string | number)[] = []
  const place = (): string => keys.slice(0, 64).reduce<string>(joinPath, view.path)

  function visit(given: unknown): unknown {
    if (!isPlain(given)) return given
    const value = toRaw(given)
    if (owners.has(value)) {
      const owner = owners.get(value)
      if (!owner) return mapPlain(value, visit)
      // One that came as null is an object only while it is live.
      const copy = (owner.plan.isEntry || owner.dirty ? owner.gather() : owner.submitted()) as object | null
      if (copy && copy !== owner.plan.options.emptyData) copiedFrom.set(copy, owner)
      return copy
    }
    if (done.has(value)) return done.get(value) ?? fail('circular-data', place())
    if (keys.length > MAX_DEPTH) fail('too-deep', place(), MAX_DEPTH)
    done.set(value, undefined)
    let result: object = value
    for (const key of Object.keys(value)) {
      const item = value[key]
      if (typeof item !== 'object') continue
      keys.push(key)
      const copy = visit(item)
      keys.pop()
      if (copy === item || key === '__proto__') continue
      if (result === value) result = mapPlain(value, (each) => each)
      Reflect.set(result, key, copy)
    }
    done.set(value, result)
    // A reactive object holds nothing that its raw one does not.
    return result === value ? given : result
  }
  return visit(data)
}

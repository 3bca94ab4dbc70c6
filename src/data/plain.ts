import { toRaw, unref } from 'vue'

export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype = Object.getPrototypeOf(value)
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype)
}

export const isRecord = (value: unknown): value is Record<string, unknown> => isPlain(value) && !Array.isArray(value)

/**
 * A deep copy of arrays, plain objects and dates. Files and other instances stay themselves.
 * A chosen record may lead back to itself, and so then does its copy.
 */
export function detach(given: unknown, emptyAsUndefined?: boolean, copies?: Map<object, object>): unknown {
  const value = unref(given)
  if (emptyAsUndefined && (value === null || value === '')) return undefined
  if (!isPlain(value)) return value instanceof Date ? new Date(value) : toRaw(value)
  if (copies?.has(value)) return copies.get(value)
  // Spreading keeps a key called `__proto__` a key.
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
  ;(copies ??= new Map()).set(value, copy)
  for (const key of Object.keys(copy)) copy[key] = detach(copy[key], emptyAsUndefined, copies)
  return copy
}

/** Deep equality for what `detach` copies. */
export function same(a: unknown, b: unknown): boolean {
  if (toRaw(a) === toRaw(b) || Object.is(a, b)) return true
  if (a instanceof Date) return b instanceof Date && Object.is(+a, +b)
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && same(a[key], b[key]))
}

export const isBlank = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length)

/** An object's own keys, and those that its class gives through getters. */
export function spread(source: object): Record<string, unknown> {
  const copy: Record<string, unknown> = { ...source }
  for (let level = Object.getPrototypeOf(source); level && Object.getPrototypeOf(level);) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!get || Object.hasOwn(copy, key)) continue
      try {
        copy[key] = get.call(source)
      } catch {
        // A getter that fails on this record, such as one for a relation that is not loaded, has nothing to carry over.
      }
    }
    level = Object.getPrototypeOf(level)
  }
  return copy
}

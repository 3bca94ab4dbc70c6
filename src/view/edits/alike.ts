import { toRaw, unref } from 'vue'
import { isBlank, isPlain, same } from '../../data/plain.js'
import { readKey } from '../../type/path.js'

const isNothing = (value: unknown): boolean => isBlank(value) || value === false

const textOf = (value: unknown): string => (value instanceof Date ? value.toJSON() : String(value))

/** The keys of either of two values. To merge two large objects for their keys would take far longer. */
export const keysIn = (a: unknown, b: unknown): string[] =>
  Object.keys(a ?? {}).concat(Object.keys(b ?? {}).filter((key) => !Object.hasOwn(a ?? {}, key)))

/**
 * Whether two values may be one that has been through JSON or a URL. Those turn numbers and dates into text,
 * leave out what is empty or false, and give a list of one as its item.
 */
export function alike(first: unknown, second: unknown, seen = new Set<unknown>()): boolean {
  if (first === second) return true
  const [a, b] = [toRaw(unref(first)), toRaw(unref(second))]
  if (a === b || (isNothing(a) && isNothing(b))) return true
  if (Array.isArray(a) !== Array.isArray(b) && a != null && b != null) return alike([a].flat(), [b].flat(), seen)
  if (isPlain(a) || isPlain(b)) {
    // A chosen record may lead back to itself.
    if (seen.has(a)) return true
    if (Array.isArray(a) && a.length !== (b as unknown[] | undefined)?.length) return false
    if (Array.isArray(b) && !a) return false
    seen.add(a ?? b)
    const isAlike = keysIn(a, b).every((key) => alike(readKey(a, key), readKey(b, key), seen))
    seen.delete(a ?? b)
    return isAlike && [a, b].every((side) => side == null || typeof side === 'object')
  }
  const hasText = (value: unknown): boolean => value != null && (typeof value !== 'object' || value instanceof Date)
  return same(a, b) || (hasText(a) && hasText(b) && textOf(a) === textOf(b))
}

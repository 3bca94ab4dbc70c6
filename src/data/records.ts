import { unref } from 'vue'
import { isBlank } from './plain.js'

/** A record's `id` as text, since a URL or a hidden input gives `'7'` for 7. An id that is an object is none. */
export function idOf(record: unknown): string | undefined {
  const id = unref((record as { id?: unknown } | null | undefined)?.id)
  return isBlank(id) || typeof id === 'object' ? undefined : String(id)
}

/** Whether both records have an `id`, and the two differ. */
export function idsDiffer(a: unknown, b: unknown): boolean {
  const [first, second] = [idOf(a), idOf(b)]
  return first !== undefined && second !== undefined && first !== second
}

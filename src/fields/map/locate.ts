import type { View } from '../../type/view.js'
import { rowsByKey, strayRow } from './keys.js'

/** The view that an error at a path into the record is about, and what is left of the path. */
export function locate(keys: readonly string[], map: View): [View, readonly string[]] | undefined {
  // That the rows make no record is said at the key that is to blame.
  const stray = !keys.length && strayRow(map)
  if (stray) return [stray.get('key'), []]
  // A path is split at its dots, also at those of a key.
  for (let length = keys.length; length > 0; length--) {
    const row = rowsByKey(map).get(keys.slice(0, length).join('.'))
    if (row) return [row.get('value'), keys.slice(length)]
  }
}

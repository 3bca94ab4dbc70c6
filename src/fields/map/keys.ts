import { computed } from 'vue'
import { oncePer } from '../../data/once-per.js'
import { isBlank, isPlain } from '../../data/plain.js'
import type { CollectionView, View } from '../../type/view.js'

// Not `get`, which would parse a path for each row on each keystroke.
const keyView = (row: View): View => (row.children as Record<string, View>).key

const keyOf = (row: View): string | null => keyView(row).data as string | null

const isSaved = (row: View): boolean => !row.vars.isNew && !keyView(row).dirty

/** Caches what `find` says of each view, and wakes its readers only when that changes. */
function cached<Result>(find: (view: View) => Result): (view: View) => Result {
  const resultOf = oncePer((view: View) => computed(() => find(view)))
  return (view) => resultOf(view).value
}

/** The row that has each key. A saved key comes first, so the error is on the row that the user changed. */
export const rowsByKey = cached((map) => {
  const rows = new Map<string, View>()
  for (const row of (map as CollectionView).kept) {
    const key = keyOf(row)
    if (key && (!rows.has(key) || isSaved(row))) rows.set(key, row)
  }
  return rows
})

/** Whether a row's key is filled, and is no other row's. */
export const ownsKey = cached((row) => rowsByKey(row.parent!).get(keyOf(row) ?? '') === row)

const holdsNothing = (data: unknown): boolean =>
  isBlank(data) || data === false || (isPlain(data) && Object.values(data).every(holdsNothing))

/** The first row that a record could not hold without losing something. A row that is blank has nothing to lose. */
export const strayRow = (map: View): View | undefined =>
  (map as CollectionView).kept.find((row) => !ownsKey(row) && !holdsNothing(row.data))

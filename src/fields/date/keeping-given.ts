import type { Transformer } from '../../type/options.js'
import type { View } from '../../type/view.js'
import { isBlank, same } from '../../data/plain.js'

/**
 * A transformer whose `toData` also gets the data that the app last gave, as opposed to what was typed since.
 * It outlasts clearing the control, which is how many edits start.
 */
export function keepingGiven(
  view: View,
  toView: (data: unknown) => unknown,
  toData: (value: unknown, given: unknown) => unknown,
): Transformer {
  let given: unknown
  let latest: unknown
  const isSole = [view.options.transformer].flat().length === 1
  const hasParts = Object.keys(view.children).length > 0

  function notice(data: unknown): void {
    if (!same(data ?? null, latest)) given = latest = data ?? null
  }

  return {
    handlesEmpty: true,
    toView(data) {
      notice(data)
      return isBlank(data) ? null : toView(data)
    },
    toData(value) {
      // Data that is missing is no edit.
      if (value === undefined && !hasParts) return null
      // A field that is not on the page may never have shown its data.
      if (isSole) notice(view.data)
      return (latest = isBlank(value) ? null : toData(value, given))
    },
  }
}

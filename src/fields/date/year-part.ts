import { isInRange, yearOf } from '../../locale/dates/wall.js'
import type { Resolved } from '../../type/options.js'
import { dayModel } from './day-model.js'
import type { DateOptions } from './options.js'
import { range, wholeOf, type NumberPart } from './parts.js'

export const yearPart: NumberPart = {
  offered(view) {
    const options = view.options as Resolved<DateOptions>
    if (options.years) return options.years
    // The limits of a date with a time are not on its `date` child, which would check them too.
    const { min, max } = wholeOf(view).options
    const [first, last] = [min, max].map((limit) => {
      const wall = dayModel(options).read(typeof limit === 'string' ? limit.replace(/-W\d+$/, '-07-01') : limit)
      return isInRange(wall) ? yearOf(wall) : undefined
    })
    const [before, after] = options.yearSpan!
    const now = new Date().getFullYear()
    return range(first ?? Math.min(now, last ?? now) - before, last ?? Math.max(now, first ?? now) + after)
  },
}

import { showDigits } from '../locale/dates/format.js'
import { DAY, isWall } from '../locale/dates/wall.js'
import { checkedWeek, isoWeek, mondayOf, readWeek, weekOf } from '../locale/dates/weeks.js'
import { fullYear } from '../locale/dates/years.js'
import { say } from '../locale/message.js'
import { weekMessages } from '../locale/messages/date.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { calendarField, EXAMPLE_DAY, type Model } from './date/calendar-field.js'
import { dayModel } from './date/day-model.js'
import { CALENDAR_OPTIONS, type CalendarOptions, type DateData, type WeekOptions } from './date/options.js'
import { numberParts, range } from './date/parts.js'
import { yearPart } from './date/year-part.js'

const EXAMPLE = EXAMPLE_DAY - 24 * DAY

/** A week is its Monday. A date in the data stands for the week that it is in. */
function weekModel(options: CalendarOptions): Model {
  const days = dayModel(options)
  return {
    read(data) {
      const match = typeof data === 'string' && /^(\d{4})-?W(\d\d)$/i.exec(data.trim())
      const day = match ? checkedWeek(match[1], +match[2]) : days.read(data)
      return isWall(day) ? mondayOf(day) : undefined
    },
    write: (monday, given) => (options.input === 'date' ? days.write(monday, given) : isoWeek(monday)),
  }
}

/** An ISO 8601 week, as `2026-W09`. With `input: 'date'`, its Monday. */
export const WeekType: Type<'form' | 'week', WeekOptions, DateData> = builtIn<WeekOptions>({
  name: 'week',
  options: { ...CALENDAR_OPTIONS, yearSpan: [10, 10], years: undefined, weeks: undefined },

  fields: (options) => numberParts(options, { year: yearPart, week: { offered: () => options.weeks ?? range(1, 53) } }),

  ...calendarField<WeekOptions>((options) => ({
    model: weekModel(options),
    type: 'week',
    step: DAY,
    example: EXAMPLE,
    showNative: isoWeek,
    // Firefox and Safari draw a week input as a text input.
    readNative: readWeek,
    show: isoWeek,
    inWords(monday, view) {
      const { week, year } = weekOf(monday)
      return view.translate(say(weekMessages, 'weekOfYear', { week, year: showDigits(year, view.locale) }))
    },
    read: readWeek,
    pattern: () => isoWeek(EXAMPLE),
    split: weekOf,
    join: ({ year, week }, locale) =>
      /\D/.test(year + week)
        ? say(weekMessages, 'invalidWeek')
        : checkedWeek(options.widget === 'text' ? fullYear(year, locale) : year.padStart(4, '0'), +week),
    layout: () => ['year', '-', 'week'],
  })),
})

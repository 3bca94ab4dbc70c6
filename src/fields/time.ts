import { isoTime } from '../locale/dates/iso.js'
import { checkedTime, readIsoTime, readTime, showTime } from '../locale/dates/time-text.js'
import { say } from '../locale/message.js'
import { timeMessages } from '../locale/messages/date.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { calendarField } from './date/calendar-field.js'
import { clockModel, precisionOf } from './date/clock-model.js'
import { clockNotation, clockPattern, withStep } from './date/clock-notation.js'
import { CALENDAR_OPTIONS, CLOCK_OPTIONS, type ClockOptions, type DateData, type TimeOptions } from './date/options.js'
import { numberParts, range } from './date/parts.js'

const partsOf = ({ withMinutes, withSeconds }: ClockOptions): string[] =>
  ['hour', 'minute', 'second'].slice(0, withSeconds ? 3 : withMinutes ? 2 : 1)

const hooks = calendarField<TimeOptions>((options) => ({
  ...clockNotation(options),
  model: clockModel(options, true),
  type: 'time',
  showNative: (wall) => isoTime(wall, precisionOf(options)),
  readNative: readIsoTime,
  show: (wall, locale) => showTime(wall, locale, options.withSeconds),
  read: readTime,
  pattern: () => clockPattern(options),
  split(wall) {
    const numbers = isoTime(wall, 8).split(':')
    return Object.fromEntries(
      partsOf(options).map((key, index) => [key, options.widget === 'text' ? numbers[index] : +numbers[index]]),
    )
  },
  join: ({ hour, minute = '0', second = '0' }) =>
    /\D/.test(hour + minute + second) ? say(timeMessages, 'invalidTime') : checkedTime(+hour, +minute, +second),
  layout: () => partsOf(options).flatMap((key, index) => (index ? [':', key] : key)),
  outside: (limits) => say(timeMessages, 'timeOutside', limits),
}))

/** A time of day, as `09:05`, or `09:05:30` with `withSeconds`. */
export const TimeType: Type<'form' | 'time', TimeOptions, DateData> = builtIn<TimeOptions>({
  ...hooks,
  name: 'time',
  options: { ...CALENDAR_OPTIONS, ...CLOCK_OPTIONS, referenceDate: undefined },

  fields: (options) =>
    numberParts(options, {
      hour: { offered: () => options.hours ?? range(0, 23), digits: 2 },
      minute: partsOf(options).length > 1 && { offered: () => options.minutes ?? range(0, 59), digits: 2 },
      second: options.withSeconds && { offered: () => options.seconds ?? range(0, 59), digits: 2 },
    }),

  // The hours are on the left also where text runs from the right.
  control: (control, view, vars) =>
    vars.compound ? { ...control, dir: 'ltr' } : withStep(hooks.control!(control, view, vars), view),
})

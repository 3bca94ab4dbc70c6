import { datePattern, showDate } from '../locale/dates/date-text.js'
import { readDateTime, readIsoDateTime } from '../locale/dates/date-time-text.js'
import { format } from '../locale/dates/format.js'
import { isoDate, isoTime } from '../locale/dates/iso.js'
import { showTime } from '../locale/dates/time-text.js'
import { say } from '../locale/message.js'
import { timeMessages } from '../locale/messages/date.js'
import { builtIn } from '../type/built-in.js'
import type { OptionContext } from '../type/options.js'
import type { Field, Fields, Type } from '../type/type.js'
import { DateType } from './date.js'
import { calendarField, EXAMPLE_DAY } from './date/calendar-field.js'
import { clockModel, precisionOf } from './date/clock-model.js'
import { clockNotation, clockPattern, withStep } from './date/clock-notation.js'
import { CALENDAR_OPTIONS, CLOCK_OPTIONS, DAY_OPTIONS, type DateData, type DateTimeOptions } from './date/options.js'
import { asPart, partAttributes } from './date/parts.js'
import { TimeType } from './time.js'

function fields(options: DateTimeOptions): Fields {
  const { widget, dateWidget, timeWidget, html5, placeholder } = options
  if (widget === 'single_text' && !dateWidget && !timeWidget) return {}
  const { years, yearSpan, months, days, hours, minutes, seconds, withMinutes, withSeconds } = options
  const child = (type: Type, name: 'datePart' | 'timePart', own = widget, more: object): Field => {
    const attr = (context: OptionContext): object =>
      own === 'single_text' ? partAttributes(context, say(timeMessages, name)) : {}
    return {
      type,
      options: { ...asPart(options), ...more, widget: own, html5, placeholder, attr, label: false },
    }
  }
  return {
    date: child(DateType, 'datePart', dateWidget, { years, yearSpan, months, days }),
    time: child(TimeType, 'timePart', timeWidget, { hours, minutes, seconds, withMinutes, withSeconds }),
  }
}

const hooks = calendarField<DateTimeOptions>((options) => {
  const split = (wall: number): Record<string, string> => ({
    date: isoDate(wall),
    time: isoTime(wall, precisionOf(options)),
  })
  return {
    ...clockNotation(options, EXAMPLE_DAY),
    model: clockModel(options),
    type: 'datetime-local',
    showNative: (wall) => Object.values(split(wall)).join('T'),
    readNative: readIsoDateTime,
    show: (wall, locale) => `${showDate(wall, locale)} ${showTime(wall, locale, options.withSeconds)}`,
    inWords: (wall, { locale }) =>
      format(wall, locale, { dateStyle: 'long', timeStyle: options.withSeconds ? 'medium' : 'short' }),
    read: readDateTime,
    pattern: (locale) => `${datePattern(locale)} ${clockPattern(options)}`,
    split,
    join: ({ date, time }, locale) => readIsoDateTime(`${date}T${time}`, locale),
    layout: () => ['date', 'time'],
  }
})

/**
 * A date with a time, as `2026-02-28T09:05`.
 * @example field(DateTimeType, { modelTimezone: 'UTC', viewTimezone: 'Europe/Paris' })
 */
export const DateTimeType: Type<'form' | 'datetime', DateTimeOptions, DateData> = builtIn<DateTimeOptions>({
  ...hooks,
  name: 'datetime',
  options: { ...CALENDAR_OPTIONS, ...DAY_OPTIONS, ...CLOCK_OPTIONS, dateWidget: undefined, timeWidget: undefined },
  fields,
  control: (control, view, vars) => withStep(hooks.control!(control, view, vars), view),
})

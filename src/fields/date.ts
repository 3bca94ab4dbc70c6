import { checkedDay, datePattern, readDate, readIsoDate, showDate, typedDay } from '../locale/dates/date-text.js'
import { format, partsOf } from '../locale/dates/format.js'
import { isoDate } from '../locale/dates/iso.js'
import { DAY, dayOf } from '../locale/dates/wall.js'
import { inGregorian } from '../locale/dates/years.js'
import { say } from '../locale/message.js'
import { dateMessages } from '../locale/messages/date.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { calendarField, EXAMPLE_DAY } from './date/calendar-field.js'
import { dayModel } from './date/day-model.js'
import { CALENDAR_OPTIONS, DAY_OPTIONS, type DateData, type DateOptions } from './date/options.js'
import { numberParts, range } from './date/parts.js'
import { yearPart } from './date/year-part.js'

const showMonth = (month: number, locale: string): string => format(dayOf(2026, month, 1)!, locale, { month: 'long' })

/**
 * A calendar date, as `2026-02-28`. No time zone shifts it.
 * @example field(DateType, { min: ({ parent }) => parent.data.start })
 */
export const DateType: Type<'form' | 'date', DateOptions, DateData> = builtIn<DateOptions>({
  name: 'date',
  options: { ...CALENDAR_OPTIONS, ...DAY_OPTIONS },

  fields: (options) =>
    numberParts(options, {
      year: yearPart,
      month: { offered: () => options.months ?? range(1, 12), show: showMonth },
      day: { offered: () => options.days ?? range(1, 31) },
    }),

  ...calendarField<DateOptions>((options) => ({
    model: dayModel(options),
    type: 'date',
    step: DAY,
    example: EXAMPLE_DAY,
    showNative: isoDate,
    readNative: readIsoDate,
    show: showDate,
    inWords: (wall, { locale }) => format(wall, locale, { dateStyle: 'long' }),
    read: readDate,
    pattern: datePattern,
    split(wall) {
      const [year, month, day] = isoDate(wall).split('-')
      return { year: options.widget === 'text' ? year : +year, month: +month, day: +day }
    },
    join({ year, month, day }, locale, era) {
      if (/\D/.test(year + month + day)) return say(dateMessages, 'invalidDate')
      if (options.widget === 'text') return inGregorian(typedDay(year, +month, +day, locale, era), locale)
      return checkedDay(year.padStart(4, '0'), +month, +day, locale)
    },
    layout: (locale) =>
      partsOf(0, locale, { dateStyle: 'medium' })
        .map(({ type }) => type)
        .filter((type) => /^(year|month|day)$/.test(type)),
  })),
})

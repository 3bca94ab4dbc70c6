import { isoDate, readIso } from '../../locale/dates/iso.js'
import { DAY, floorTo, type Wall } from '../../locale/dates/wall.js'
import { instantAt, wallAt } from '../../locale/dates/zones.js'
import type { Model } from './calendar-field.js'
import type { CalendarOptions } from './options.js'

/**
 * Data that is a calendar date. A string is the day that it names, unless it is an instant and the model has a zone.
 * A Date has two customs: `new Date('2026-02-28')` is midnight in UTC, and `new Date(2026, 1, 28)` is midnight here.
 * Both are read as that day, and an edit keeps to the custom of the data.
 */
export function dayModel({ input, modelTimezone, viewTimezone }: CalendarOptions): Model {
  const zone = modelTimezone ?? viewTimezone
  const isZoned = (data: unknown): boolean => data instanceof Date && !!(+data % DAY)
  function read(data: unknown): Wall | undefined {
    if (data instanceof Date) return isZoned(data) ? floorTo(wallAt(+data, zone), DAY) : +data
    const { day, time, offset } = readIso(data) ?? {}
    if (!modelTimezone || day === undefined || time === undefined || offset === undefined) return day
    // Midnight in UTC is how a day with no zone is sent, in a string as in a Date.
    return time || offset ? floorTo(wallAt(day + time - offset, modelTimezone), DAY) : day
  }
  return {
    read,
    write(day, given) {
      if (input !== 'date') return isoDate(day)
      const date = new Date(modelTimezone || isZoned(given) ? instantAt(day, zone) : day)
      // A zone that crossed the date line lacks a whole day.
      return read(date) === day ? date : new Date(day)
    },
  }
}

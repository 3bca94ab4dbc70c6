import { cached } from '../cached.js'
import { say } from '../message.js'
import { dateMessages } from '../messages/date.js'
import { dayOf, isWall, yearOf, type Reading } from './wall.js'

/** Where a year of two digits lies: about the present, or before it, as that of a birthday does. */
export type Era = 'near' | 'past'

/** How far the years of a locale's own calendar are from the Gregorian ones: 543 in Thai. */
const yearShift = cached((locale) => {
  // Saudi Arabia uses both calendars, and engines differ in which they give it.
  const calendar = /^ar\b.*-SA\b/i.test(locale) ? 'islamic' : undefined
  const format = new Intl.DateTimeFormat(locale, { year: 'numeric', numberingSystem: 'latn', calendar })
  const shift = Number(/\d{4}/.exec(format.format(dayOf(2026, 7, 1)))?.[0] ?? 2026) - 2026
  return Math.abs(shift) > 300 ? shift : 0
})

/** Refuses the year 2569 in Thai: it is far more likely to be this year than one five centuries on. */
export function inGregorian(reading: Reading, locale: string): Reading {
  // The Hijri year is written wherever Arabic is.
  const shift = yearShift(/^ar\b/.test(locale) ? 'ar-SA' : locale)
  const isOwn = isWall(reading) && shift && Math.abs(yearOf(reading) - shift - yearOf(Date.now())) < 130
  return isOwn ? say(dateMessages, 'gregorianYear') : reading
}

/**
 * Gives a year of two digits its century: from 80 years ago to 19 ahead, or the latest in which the day has come.
 * It is left as it is where it may be of another calendar, as 69 is in Thai.
 */
export function fullYear(year: string, locale: string, era?: Era, month = 1, day = 1): string {
  if (year.length !== 2 || yearShift(locale)) return year
  const today = new Date()
  const isToCome = (month - (today.getMonth() + 1) || day - today.getDate()) > 0
  const latest = today.getFullYear() + (era !== 'past' ? 19 : isToCome ? -1 : 0)
  return String(latest - ((latest - +year) % 100))
}

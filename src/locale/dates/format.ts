import { cached } from '../cached.js'
import type { Wall } from './wall.js'

const formatOf = cached((key) => new Intl.DateTimeFormat(...(JSON.parse(key) as [string])))

export const partsOf = (wall: Wall, locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] =>
  formatOf(JSON.stringify([locale, { ...options, calendar: 'gregory', timeZone: 'UTC' }])).formatToParts(wall)

const numbersOf = cached((key) => new Intl.NumberFormat(...(JSON.parse(key) as [string])))

/** A whole number in the locale's digits, with no grouping. */
export const showDigits = (number: number, locale: string, minimumIntegerDigits = 1): string =>
  numbersOf(JSON.stringify([locale, { useGrouping: false, minimumIntegerDigits }])).format(number)

export const format = (wall: Wall, locale: string, options: Intl.DateTimeFormatOptions): string =>
  partsOf(wall, locale, options)
    .map(({ type, value }) => (type === 'year' ? value.padStart(4, showDigits(0, locale)) : value))
    .join('')
    // Engines differ in the kind of space, and a server's text must be the browser's.
    .replace(/\s/g, ' ')

const namesOf = cached((locale) => new Intl.DisplayNames(locale, { type: 'dateTimeField' }))

/** What a locale calls a year, a month, a week, a day, an hour, a minute or a second. */
export const unitName = (unit: string, locale: string): string =>
  namesOf(locale).of(unit === 'week' ? 'weekOfYear' : unit)!

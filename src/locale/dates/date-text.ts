import { cached } from '../cached.js'
import { say } from '../message.js'
import { dateMessages } from '../messages/date.js'
import { dateWords } from './date-words.js'
import { format, partsOf, unitName } from './format.js'
import { dayOf, isWall, yearOf, type Reading, type Wall } from './wall.js'
import { fold, scan } from './words.js'

const NUMERIC_DATE: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' }

const problem = (key: keyof typeof dateMessages): Reading => say(dateMessages, key)

/** Such as `mdy`. */
const orderOf = (locale: string): string =>
  partsOf(0, locale, NUMERIC_DATE)
    .map(({ type }) => type[0])
    .join('')
    .replace(/[^ymd]/g, '')

/** Kyrgyz has `2026-01-03` for 1 March, which cannot be told from ISO 8601. Swedish has ISO 8601 itself. */
const shownAs = cached((locale) => (orderOf(locale) === 'ydm' ? 'sv' : locale))

export const showDate = (wall: Wall, locale: string): string => format(wall, shownAs(locale), NUMERIC_DATE)

/** `MM/DD/YYYY`, `TT.MM.JJJJ` or `年/月/日`. */
export const datePattern = cached((locale) =>
  partsOf(0, shownAs(locale), NUMERIC_DATE)
    .map(({ type, value }) => {
      if (!/^(year|month|day)$/.test(type)) return value.replace(/\s/g, ' ')
      const name = unitName(type, locale)
      return /^\p{Cased}/u.test(name) ? name[0].toUpperCase().repeat(type === 'year' ? 4 : 2) : name
    })
    .join(''),
)

/** How far the years of a locale's own calendar are from the Gregorian ones: 543 in Thai. */
const yearShift = cached((locale) => {
  const year = new Intl.DateTimeFormat(locale, { year: 'numeric', numberingSystem: 'latn' }).format(dayOf(2026, 7, 1))
  return Number(/\d{4}/.exec(year)?.[0] ?? 2026) - 2026
})

/** A day from its numbers, or which of them is wrong. */
export function checkedDay(year: string, month: number, day: number, locale: string): Reading {
  if (year.length !== 4 || !+year) return problem('fourDigitYear')
  const first = dayOf(+year, month, 1)
  if (first === undefined) return say(dateMessages, 'noSuchMonth', { month })
  const wall = dayOf(+year, month, day)
  return (
    wall ?? say(dateMessages, 'noSuchDay', { day, month: format(first, locale, { year: 'numeric', month: 'long' }) })
  )
}

/** Eight digits with no signs. No month is 19, 20 or 21, so the year shows at which end it is. */
const unpack = (digits: string): string[] =>
  (/^(\d\d)(\d\d)((?:19|2[01])\d\d)$/.exec(digits) ?? /^((?:19|2[01])\d\d)(\d\d)(\d\d)$/.exec(digits))?.slice(1) ?? [
    digits,
  ]

function fromNumbers(numbers: string[], month: number | undefined, locale: string): Reading {
  const needed = month ? 2 : 3
  if (numbers.length > needed) return problem('invalidDate')
  if (numbers.length < needed) return problem(numbers.length ? 'incompleteDate' : 'invalidDate')
  const place = numbers.findIndex((number) => number.length > 2)
  if (place < 0) return problem('fourDigitYear')
  const [year] = numbers.splice(place, 1)
  if (numbers.some((number) => number.length > 2) || (!month && place === 1)) return problem('invalidDate')
  const [first, second] = numbers.map(Number)
  if (month) return checkedDay(year, month, first, locale)

  const order = orderOf(locale)
  const monthFirst = checkedDay(year, first, second, locale)
  const dayFirst = checkedDay(year, second, first, locale)
  if (!place) return monthFirst
  if (first > 12 !== second > 12) return first > 12 ? dayFirst : monthFirst
  // A locale that starts with the year does not say which of the other two comes first when it ends with it.
  if (order[0] === 'y' && first !== second && isWall(dayFirst)) return problem('ambiguousDate')
  return order[0] === 'm' ? monthFirst : dayFirst
}

/** Only `2026-02-28`, as a native input gives it. */
export function readIsoDate(text: string, locale: string): Reading {
  const match = /^(\d+)-(\d\d)-(\d\d)$/.exec(text)
  return match ? checkedDay(match[1], +match[2], +match[3], locale) : problem('invalidDate')
}

/** Refuses the year 2569 in Thai: it is far more likely to be this year than one five centuries on. */
export function inGregorian(reading: Reading, locale: string): Reading {
  const shift = yearShift(locale)
  const isOwn = isWall(reading) && Math.abs(shift) > 300 && Math.abs(yearOf(reading) - shift - yearOf(Date.now())) < 130
  return isOwn ? problem('gregorianYear') : reading
}

/** Reads a date in the locale's order, or else in the one other way that makes sense. */
export function readDate(typed: string, locale: string): Reading {
  const text = fold(typed)
    // A spreadsheet or a database adds a midnight, which says nothing.
    .replace(/[t ]0?0:00(:00(\.0+)?)?z?$/, '')
    .replace(/(\d)(st|nd|rd|th|er|[oº°])(?!\p{L})/gu, '$1 ')
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return inGregorian(readIsoDate(text, locale), locale)
  const found = text[0] !== '-' && scan(text, dateWords(locale), /[-\s./,()'’،、]/)
  if (!found) return problem('invalidDate')
  const { numbers, meanings } = found
  const months = meanings.flatMap(({ month }) => month ?? [])
  if (months.length > 1) return problem('invalidDate')
  const reading = fromNumbers(numbers.length === 1 ? unpack(numbers[0]) : numbers, months[0], locale)
  const isOtherDay = ({ weekday }: { weekday?: number }): boolean =>
    weekday !== undefined && weekday !== new Date(reading as Wall).getUTCDay()
  const checked = inGregorian(reading, locale)
  return isWall(checked) && meanings.some(isOtherDay) ? problem('wrongWeekday') : checked
}

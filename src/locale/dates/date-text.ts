import { cached } from '../cached.js'
import { say } from '../message.js'
import { dateMessages } from '../messages/date.js'
import { dateWords, sortWords } from './date-words.js'
import { format, partsOf, unitName } from './format.js'
import { dayOf, isWall, type Reading, type Wall } from './wall.js'
import { fold, scan, wordsIn } from './words.js'
import { fullYear, inGregorian, type Era } from './years.js'

const NUMERIC_DATE: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' }

const problem = (key: keyof typeof dateMessages): Reading => say(dateMessages, key)

/** Such as `mdy`. */
const orderOf = (locale: string, style = NUMERIC_DATE): string =>
  partsOf(0, locale, style)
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

/** The same for a year that may have two digits. */
export const typedDay = (year: string, month: number, day: number, locale: string, era?: Era): Reading =>
  checkedDay(fullYear(year, locale, era, month, day), month, day, locale)

/** Eight digits with no signs. No month is 19, 20 or 21, so the year shows at which end it is. */
const unpack = (digits: string): string[] =>
  (/^(\d\d)(\d\d)((?:19|2[01])\d\d)$/.exec(digits) ?? /^((?:19|2[01])\d\d)(\d\d)(\d\d)$/.exec(digits))?.slice(1) ?? [
    digits,
  ]

/** Which of the numbers is the year, or -1. One of two digits is known only by standing where the locale has it. */
function placeOfYear(numbers: string[], locale: string): number {
  const long = numbers.findIndex((number) => number.length > 2)
  if (long >= 0) return long
  const last = numbers.length - 1
  const isNamed = last === 1
  const order = orderOf(locale, isNamed ? { dateStyle: 'long' } : NUMERIC_DATE)
  if (order === 'ydm' && !isNamed) return -1
  // A spreadsheet writes 15-Mar-26 also where the year comes first, so one of the numbers must be no day.
  const place = order[0] !== 'y' ? last : isNamed ? numbers.findIndex((number) => +number > 31) : 0
  return numbers[place]?.length === 2 ? place : -1
}

function fromNumbers(numbers: string[], month: number | undefined, locale: string, era?: Era): Reading {
  const needed = month ? 2 : 3
  if (numbers.length > needed) return problem('invalidDate')
  if (numbers.length < needed) return problem(numbers.length ? 'incompleteDate' : 'invalidDate')
  const place = placeOfYear(numbers, locale)
  if (place < 0) return problem('fourDigitYear')
  const [year] = numbers.splice(place, 1)
  if (numbers.some((number) => number.length > 2) || (!month && place === 1)) return problem('invalidDate')
  const [first, second] = numbers.map(Number)
  if (month) return typedDay(year, month, first, locale, era)

  const order = orderOf(locale)
  const monthFirst = typedDay(year, first, second, locale, era)
  const dayFirst = typedDay(year, second, first, locale, era)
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

/** The end of a date to which a spreadsheet or a database has added a midnight, which says nothing. */
const midnightIn = cached((locale) => {
  const own = partsOf(0, locale, { hour: 'numeric', hour12: true }).find(({ type }) => type === 'dayPeriod')
  // Some engines give Korean the English word.
  const am = `(?:a ?m|${fold('오전')}|${wordsIn(own?.value ?? 'am').join(' ?')})`
  const zeros = '(?::00){1,2}(?:\\.0+)?'
  const zone = '(?: ?(?:z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?))?'
  return new RegExp(`[t ](?:0?0${zeros}${zone}|(?:12|0?0)(?:${zeros})? ?${am}|${am} ?(?:12|0?0)${zeros})$`)
})

/** Reads a date in the locale's order, or else in the one other way that makes sense. */
export function readDate(typed: string, locale: string, era?: Era): Reading {
  const text = fold(typed)
    .replace(midnightIn(locale), '')
    .replace(/(\d)(st|nd|rd|th|er|ste|de|:?e|:a|-?го|-?е|[oº°])(?!\p{L})/gu, '$1 ')
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return inGregorian(readIsoDate(text, locale), locale)
  const found = text[0] !== '-' && scan(text, dateWords(locale), /[-\s./,()'،、]/)
  if (!found) return problem('invalidDate')
  const numbers = found.numbers.length === 1 ? unpack(found.numbers[0]) : found.numbers
  const { months, weekdays } = sortWords(found.meanings, numbers.length < 3)
  if (months.length > 1) return problem('invalidDate')
  const reading = inGregorian(fromNumbers(numbers, months[0], locale, era), locale)
  const isOtherDay = isWall(reading) && weekdays.some((weekday) => weekday !== new Date(reading).getUTCDay())
  return isOtherDay ? problem('wrongWeekday') : reading
}

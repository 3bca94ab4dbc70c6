import { say } from '../message.js'
import { dateMessages, weekMessages } from '../messages/date.js'
import { unitName } from './format.js'
import { DAY, dayOf, floorTo, yearOf, type Reading, type Wall } from './wall.js'
import { fold, scan, wordsIn, type Vocabulary } from './words.js'
import { fullYear, inGregorian } from './years.js'

const WEEK = 7 * DAY

/** The first day of 1970 was a Thursday, three days into its week. */
export const mondayOf = (wall: Wall): Wall => floorTo(wall + 3 * DAY, WEEK) - 3 * DAY

const firstMonday = (year: number): Wall => mondayOf(dayOf(year, 1, 4)!)

/** An ISO 8601 week is in the year of its Thursday. */
export function weekOf(monday: Wall): { year: number; week: number } {
  const year = yearOf(monday + 3 * DAY)
  return { year, week: (monday - firstMonday(year)) / WEEK + 1 }
}

export function isoWeek(monday: Wall): string {
  const { year, week } = weekOf(monday)
  return `${String(year).padStart(4, '0')}-W${String(week).padStart(2, '0')}`
}

/** The Monday of a week, or which of its numbers is wrong. */
export function checkedWeek(year: string, week: number): Reading {
  if (year.length !== 4 || !+year) return say(dateMessages, 'fourDigitYear')
  const monday = firstMonday(+year) + (week - 1) * WEEK
  return weekOf(monday).year === +year ? monday : say(weekMessages, 'noSuchWeek', { week, year })
}

/** Which of two numbers is the week: the shorter, or else the one that the word for a week stands before. */
const weekFirst = (numbers: string[], named: string | undefined): string[] =>
  [...numbers].sort((a, b) => a.length - b.length || +(b === named) - +(a === named))

/** Reads `2026-W05`, `week 5, 2026` and `KW 5/26`. */
export function readWeek(typed: string, locale: string): Reading {
  const text = fold(typed)
  const name = unitName('week', locale)
  const weekWords = wordsIn(`w wk week cw kw 第 ${name} ${name[0]}`)
  const words: Vocabulary<true> = new Map(wordsIn(`of ${unitName('year', locale)}`).map((word) => [word, null]))
  for (const word of weekWords) words.set(word, true)
  const found = scan(text, words, /[-\s./,،']/)
  if (found?.numbers.length !== 2) return say(weekMessages, 'invalidWeek')
  const named = new RegExp(`(?:${weekWords.join('|')}) ?(\\d+)`).exec(text)?.[1]
  const [week, year] = weekFirst(found.numbers, named)
  // With no word for a week, 2026-02 and 2/2026 are February.
  const isMonth = !found.meanings.length && year.length === 4 && +week <= 12 && /[-./]/.test(text)
  if (week.length > 2 || isMonth) return say(weekMessages, 'invalidWeek')
  return inGregorian(checkedWeek(week === named ? fullYear(year, locale) : year, +week), locale)
}

import { say } from '../message.js'
import { dateMessages, weekMessages } from '../messages/date.js'
import { unitName } from './format.js'
import { DAY, dayOf, floorTo, yearOf, type Reading, type Wall } from './wall.js'
import { fold, scan, wordsIn } from './words.js'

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

/** Reads `2026-W05`, `week 5, 2026` and `KW 5/2026`. */
export function readWeek(typed: string, locale: string): Reading {
  const week = unitName('week', locale)
  const words = wordsIn(`w wk week cw kw of 第 ${week} ${week[0]} ${unitName('year', locale)}`)
  const found = scan(fold(typed), new Map(words.map((word) => [word, null])), /[-\s./,،]/)
  if (found?.numbers.length !== 2) return say(weekMessages, 'invalidWeek')
  const [number, year] = found.numbers.sort((a, b) => a.length - b.length)
  return number.length > 2 ? say(weekMessages, 'invalidWeek') : checkedWeek(year, +number)
}

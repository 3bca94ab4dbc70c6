import type { Message } from '../message.js'

/**
 * What a calendar and a clock on the wall show, in no zone: the milliseconds at which UTC shows the same.
 * A date is its midnight, and a time alone is on the first day of 1970.
 */
export type Wall = number

/** What text means, or why it means nothing. */
export type Reading = Wall | Message

export const SECOND = 1000
export const MINUTE = 60_000
export const HOUR = 3_600_000
export const DAY = 86_400_000

export const isWall = (reading: Reading | undefined): reading is Wall => typeof reading === 'number'

export const floorTo = (wall: Wall, step: number): Wall => Math.floor(wall / step) * step

/** Undefined for a day that does not exist. */
export function dayOf(year: number, month: number, day: number): Wall | undefined {
  const date = new Date(0)
  // Date.UTC would take the year 99 for 1999.
  date.setUTCFullYear(year, month - 1, day)
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : undefined
}

/** Undefined for a time that no clock shows. */
export const timeOf = (hour: number, minute: number, second: number): Wall | undefined =>
  hour < 24 && minute < 60 && second < 60 ? hour * HOUR + minute * MINUTE + second * SECOND : undefined

export const yearOf = (wall: Wall): number => new Date(wall).getUTCFullYear()

/** Whether it is in the years 1 to 9999, which are those that ISO 8601 and the native inputs share. */
export const isInRange = (wall: Wall | undefined): wall is Wall => yearOf(wall!) > 0 && yearOf(wall!) < 10_000

import type { Wall } from '../../locale/dates/wall.js'

/** The Date for which this device's calendar and clock show a wall time. */
export function localDateOf(wall: Wall): Date {
  const utc = new Date(wall)
  // The constructor would take the year 99 for 1999. No change of the clocks moves noon to another day.
  const date = new Date(2000, 0, 1, 12)
  date.setFullYear(utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate())
  date.setHours(utc.getUTCHours(), utc.getUTCMinutes(), utc.getUTCSeconds())
  return date
}

/** What this device's calendar and clock show for a Date. */
export function localWallOf(date: Date): Wall {
  const utc = new Date(0)
  utc.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  return utc.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds())
}

import { cached } from '../cached.js'
import { DAY, dayOf, SECOND, timeOf, type Wall } from './wall.js'

/** The name of a time zone, a fixed offset in milliseconds, or undefined for the device's zone. */
export type Zone = string | number | undefined

const formatIn = cached((timeZone) => new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }))

/** How far a zone's clocks are ahead of UTC at an instant. It throws on a name that `Intl` does not know. */
export function offsetAt(instant: number, zone: Zone): number {
  if (typeof zone === 'number') return zone
  if (zone === undefined) {
    // getTimezoneOffset drops the seconds that offsets had before standard time.
    const date = new Date(instant)
    const day = dayOf(date.getFullYear(), date.getMonth() + 1, date.getDate())!
    return day + timeOf(date.getHours(), date.getMinutes(), date.getSeconds())! + date.getMilliseconds() - instant
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(\D)(\d+):(\d+):?(\d+)?/.exec(formatIn(zone).format(instant)) ?? []
  return ((+hours * 60 + +minutes) * 60 + +seconds) * (sign === '+' ? SECOND : -SECOND)
}

export function isZone(name: string | undefined): boolean {
  try {
    offsetAt(0, name)
    return true
  } catch {
    return false
  }
}

export const wallAt = (instant: number, zone: Zone): Wall => instant + offsetAt(instant, zone)

/** When a zone's clocks show a time: never if they skip it, and twice if they are put back over it. */
export const instantsAt = (wall: Wall, zone: Zone): number[] =>
  [...new Set([-DAY, DAY].map((shift) => wall - offsetAt(wall + shift, zone)))].filter(
    (instant) => wallAt(instant, zone) === wall,
  )

/** The first of them. A time that is skipped moves on by as much as the clocks do. */
export const instantAt = (wall: Wall, zone: Zone): number =>
  instantsAt(wall, zone)[0] ?? wall - offsetAt(wall - DAY, zone)

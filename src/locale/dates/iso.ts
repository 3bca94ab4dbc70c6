import { dayOf, HOUR, MINUTE, SECOND, timeOf, type Wall } from './wall.js'
import { instantAt, isZone, offsetAt } from './zones.js'

/** An ISO 8601 date, time or both, as it was written. */
export interface Iso {
  day?: Wall
  time?: Wall
  /** `Z`, or an offset such as `+02:00`. */
  suffix?: string
  /** The zone that it names after the time or the offset, as it is written: `[Europe/Berlin]`, or ` UTC`. */
  zone?: string
  /** What it is ahead of UTC, in milliseconds. */
  offset?: number
  /** The length of the time: 5 for `09:05`, and 12 for `09:05:00.000`. */
  precision: number
}

const DATE = /(?:(\d{4})-(\d\d)-(\d\d))?/
const CLOCK = /(?:(?:^|[T ])(\d\d?):(\d\d)(:(\d\d)(?:[.,](\d+))?)?)?/
/** Go follows the offset with an abbreviation, which adds nothing. */
const OFFSET = /(?: ?(Z|([+-])(\d\d):?(\d\d)?(?::(\d\d))?)(?: [A-Z]{3,5})?)?/
/** Java and Temporal have brackets. Rails has a space and UTC, and PHP and Postgres take any name so. */
const ZONE = /(\[[^\]=]+\]| (?:UTC|GMT|[A-Z]+\/[\w/+-]+))?(?:\[u-ca=(?:iso8601|gregory)\])?/
const ISO = new RegExp(`^${DATE.source}${CLOCK.source}${OFFSET.source}${ZONE.source}$`, 'i')

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

/** `Sat, 28 Feb 2026 09:05:00 GMT` is how mail and HTTP write an instant, and so does Flask's JSON. */
function fromMailDate(text: string): string {
  const [, day, name, year, time] = /^(?:\w{3}, )?(\d\d?) (\w{3}) (\d{4}) ([\d:]+ (?:GMT|[+-]\d{4}))$/.exec(text) ?? []
  const month = String(MONTHS.indexOf(name) + 1)
  return day ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}T${time.replace('GMT', 'Z')}` : text
}

const nameOf = (zone: string): string => zone.replace(/[ [\]!]/g, '')

/** Also reads the forms that back ends give: a space for the `T`, an offset without minutes, and a zone's name. */
export function readIso(text: unknown): Iso | undefined {
  const match = typeof text === 'string' && ISO.exec(fromMailDate(text.trim()))
  if (!match) return undefined
  const [, year, month, date, hour, minute, rest = '', second = 0, fraction = '', suffix, sign] = match
  const [hours = 0, minutes = 0, seconds = 0, named] = match.slice(11) as (string | undefined)[]
  const day = year ? dayOf(+year, +month, +date) : undefined
  const whole = timeOf(+hour, +minute, +second)
  if ((year && day === undefined) || (hour && whole === undefined)) return undefined
  const time = hour ? whole! + +fraction.padEnd(3, '0').slice(0, 3) : undefined
  const zone = named && isZone(nameOf(named)) ? named : undefined
  const iso = { day, time, suffix, zone, precision: hour ? 5 + rest.length : 0 }
  if (suffix)
    return { ...iso, offset: (sign === '-' ? -1 : 1) * (+hours * HOUR + +minutes * MINUTE + +seconds * SECOND) }
  if (!named) return iso
  if (!zone) return undefined
  const wall = day === undefined ? Date.now() : day + (time ?? 0)
  return { ...iso, offset: wall - instantAt(wall, nameOf(zone)) }
}

export const isoOffset = (offset: number): string =>
  (offset < 0 ? '-' : '+') + isoTime(Math.abs(offset), offset % MINUTE ? 8 : 5)

/** How to write another instant as `iso` is written. The offset of a named zone follows the season. */
export function endingLike(iso: Iso, instant: number): { offset: number; ending: string } {
  const { day, suffix = '', zone = '' } = iso
  if (!zone || day === undefined || /z/i.test(suffix)) return { offset: iso.offset!, ending: suffix + zone }
  const offset = offsetAt(instant, nameOf(zone))
  if (suffix) return { offset, ending: isoOffset(offset) + zone }
  // A name alone cannot tell the second of two equal hours from the first.
  return { offset, ending: instantAt(instant + offset, nameOf(zone)) === instant ? zone : isoOffset(offset) }
}

export const isoDate = (wall: Wall): string => new Date(wall).toJSON().split('T')[0]

export const isoTime = (wall: Wall, precision: number): string =>
  new Date(wall).toJSON().slice(-13, -1).padEnd(precision, '0').slice(0, precision)

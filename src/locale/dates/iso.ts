import { dayOf, HOUR, MINUTE, timeOf, type Wall } from './wall.js'

/** An ISO 8601 date, time or both, as it was written. */
export interface Iso {
  day?: Wall
  time?: Wall
  /** `Z`, or an offset such as `+02:00`. */
  suffix?: string
  /** What the suffix is ahead of UTC, in milliseconds. */
  offset?: number
  /** The length of the time: 5 for `09:05`, and 12 for `09:05:00.000`. */
  precision: number
}

const ISO =
  /^(?:(\d{4})-(\d\d)-(\d\d))?(?:(?:^|[T ])((\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?))? ?(Z|([+-])(\d\d):?(\d\d)?)?$/i

/** Also reads the forms that databases give, with a space for the `T`, or an offset without minutes. */
export function readIso(text: unknown): Iso | undefined {
  const match = typeof text === 'string' && ISO.exec(text)
  if (!match) return undefined
  const [, year, month, date, clock = '', hour, minute, second = 0, fraction = '', suffix, sign, hours, minutes] = match
  const day = year ? dayOf(+year, +month, +date) : undefined
  const time = timeOf(+hour, +minute, +second)
  if ((year && day === undefined) || (clock && time === undefined)) return undefined
  return {
    day,
    time: clock ? time! + +fraction.padEnd(3, '0').slice(0, 3) : undefined,
    suffix,
    offset: suffix ? (sign === '-' ? -1 : 1) * (+(hours ?? 0) * HOUR + +(minutes ?? 0) * MINUTE) : undefined,
    precision: clock.length,
  }
}

export const isoDate = (wall: Wall): string => new Date(wall).toJSON().split('T')[0]

export const isoTime = (wall: Wall, precision: number): string =>
  new Date(wall).toJSON().slice(-13, -1).padEnd(precision, '0').slice(0, precision)

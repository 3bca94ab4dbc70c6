import { endingLike, isoDate, isoOffset, isoTime, readIso } from '../../locale/dates/iso.js'
import { DAY, floorTo, HOUR, isInRange, MINUTE, SECOND, type Wall } from '../../locale/dates/wall.js'
import { instantAt, instantsAt, offsetAt, wallAt, type Zone } from '../../locale/dates/zones.js'
import { InvalidValue, say } from '../../locale/message.js'
import { dateMessages, timeMessages } from '../../locale/messages/date.js'
import type { Model } from './calendar-field.js'
import type { ClockOptions, TimeOptions } from './options.js'

export const stepOf = ({ withMinutes, withSeconds }: ClockOptions): number =>
  withSeconds ? SECOND : withMinutes ? MINUTE : HOUR

export const precisionOf = ({ withSeconds }: ClockOptions): number => (withSeconds ? 8 : 5)

/**
 * Data that has a time. A Date, or a string with an offset, is an instant: it is shown in the view's zone,
 * and an edit gives an instant in the same notation. Any other string is what clocks show in the model's zone.
 */
export function clockModel(options: TimeOptions, isTimeOnly?: boolean): Model {
  const { input, viewTimezone, modelTimezone = viewTimezone, referenceDate } = options
  const converts = modelTimezone !== viewTimezone
  let reference: Wall | undefined
  const referenceDay = (): Wall =>
    (reference ??= readIso(referenceDate)?.day ?? floorTo(wallAt(Date.now(), viewTimezone), DAY))

  /** A time with no day is not subject to a change of the clocks, so it takes the offsets of one noon. */
  const zones = (hasDay: boolean): Zone[] =>
    [modelTimezone, viewTimezone].map((zone) =>
      hasDay ? zone : offsetAt(instantAt(referenceDay() + 12 * HOUR, zone), zone),
    )

  function locate(data: unknown, isMax?: boolean): { wall: Wall; instant?: number } | undefined {
    if (data instanceof Date) return isNaN(+data) ? undefined : { wall: wallAt(+data, viewTimezone), instant: +data }
    const { day, time, offset } = readIso(data) ?? {}
    if ((isTimeOnly ? time : day) === undefined) return undefined
    // A day alone is a calendar date, which no zone shifts. As a limit, it includes all its hours.
    if (time === undefined) return { wall: day! + (isMax ? DAY - 1 : 0) }
    const wall = (day ?? 0) + time
    if (offset === undefined && !converts) return { wall }
    const [model, view] = zones(day !== undefined)
    const instant = instantAt(wall, offset ?? model)
    return { wall: wallAt(instant, view), instant }
  }

  function instantFor(wall: Wall, zone: Zone, before: ReturnType<typeof locate>): number {
    const instants = instantsAt(wall, zone)
    if (!instants.length) {
      const name = viewTimezone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone
      throw new InvalidValue(say(timeMessages, 'skippedTime', { zone: name.replaceAll('_', ' ') }))
    }
    // In the hour that comes twice, an edit of the minutes stays in the one that the data was in.
    const moved = before && Math.abs(wall - before.wall) < DAY ? before.instant! + wall - before.wall : NaN
    return instants.includes(moved) ? moved : instants[0]
  }

  return {
    read(data, isMax) {
      const wall = locate(data, isMax)?.wall
      return isTimeOnly && wall !== undefined ? wall - floorTo(wall, DAY) : wall
    },

    write(shown, given) {
      const before = locate(given)
      const iso = before && readIso(given instanceof Date ? given.toJSON() : given)
      const hasDay = !isTimeOnly || input === 'date' || iso?.day !== undefined
      const wall =
        isTimeOnly && hasDay ? shown + (iso?.day === undefined ? referenceDay() : floorTo(before!.wall, DAY)) : shown
      const isInstant = iso?.offset !== undefined
      const text = (wall: Wall, suffix = ''): string => {
        if (!isInRange(wall)) throw new InvalidValue(say(dateMessages, 'fourDigitYear'))
        const precision = Math.max(precisionOf(options), isInstant ? iso.precision : 0, wall % MINUTE ? 8 : 0)
        // A zone's name after a space is not ISO 8601, and its readers expect a space before the time too.
        const separator = suffix.startsWith(' ') ? ' ' : 'T'
        return (hasDay ? isoDate(wall) + separator : '') + isoTime(wall, precision) + suffix
      }
      if (input !== 'date' && !isInstant && !modelTimezone) return text(wall)

      const [model, view] = zones(hasDay)
      const instant = instantFor(wall, view, before)
      if (input === 'date') return new Date(instant)
      if (isInstant) {
        const { offset, ending } = endingLike(iso, instant)
        return text(instant + offset, ending)
      }
      const inModel = wallAt(instant, model)
      // Without its offset, the second of two equal hours in the model's zone would be taken for the first.
      return text(inModel, instantAt(inModel, model) === instant ? '' : isoOffset(inModel - instant))
    },
  }
}

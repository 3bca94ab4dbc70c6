import { fold } from './words.js'

export const UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const

export type Unit = (typeof UNITS)[number]

/** An ISO 8601 duration. A unit that it does not name is missing. */
export type Duration = { [Name in Unit]?: number } & { invert?: boolean }

const DURATION =
  /^([+-]?)p(?=.)(?:(\d{1,9})y)?(?:(\d{1,9})m)?(?:(\d{1,9})w)?(?:(\d{1,9})d)?(?:t(?=.)(?:(\d{1,9})h)?(?:(\d{1,9})m)?(?:(\d{1,9}(?:[.,]\d{1,9})?)s)?)?$/

export function readDuration(text: unknown): Duration | undefined {
  // Spaces may stand between the units, but "1 2" is not 12.
  const match = DURATION.exec(fold(String(text)).replace(/(\D) | (?=\D)/g, '$1'))
  if (!match) return undefined
  const duration: Duration = { invert: match[1] === '-' }
  UNITS.forEach((unit, index) => {
    if (match[index + 2]) duration[unit] = +match[index + 2].replace(',', '.')
  })
  return duration
}

export function isoDuration(duration: Duration): string {
  const pieces = UNITS.map((unit) => {
    // String() would write a nanosecond as 1e-9.
    const amount = duration[unit]?.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 9 })
    return amount ? amount + unit[0].toUpperCase() : ''
  })
  const time = pieces.splice(4).join('')
  return `${duration.invert ? '-' : ''}P${pieces.join('')}${time && `T${time}`}`
}

/** The seconds in each unit. A year and a month are the calendar's averages. */
const LENGTHS = [31_556_952, 2_629_746, 604_800, 86_400, 3600, 60, 1]

export const lengthOf = (duration: Duration): number =>
  UNITS.reduce((sum, unit, index) => sum + (duration[unit] ?? 0) * LENGTHS[index], 0) * (duration.invert ? -1 : 1)

/** Such as "1 year, 6 months". */
export function showDuration(duration: Duration, locale: string): string {
  const filled = UNITS.filter((unit) => duration[unit])
  const amounts = (filled.length ? filled : (['days'] as const)).map((unit, index) =>
    ((duration[unit] ?? 0) * (duration.invert && !index ? -1 : 1)).toLocaleString(locale, {
      style: 'unit',
      unit: unit.slice(0, -1),
      unitDisplay: 'long',
    }),
  )
  return new Intl.ListFormat(locale, { type: 'unit' }).format(amounts)
}

// What a library's calendar needs in order to follow the form's locale, from `Intl`, so that none has to be loaded.
type Width = 'short' | 'long'

function namesOf(locale: string, options: Intl.DateTimeFormatOptions, dates: Date[]): string[] {
  const format = new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' })
  return dates.map((date) => format.format(date))
}

const MONTHS = Array.from({ length: 12 }, (_, month) => new Date(2023, month, 1))
// 2023 began on a Sunday.
const DAYS = Array.from({ length: 7 }, (_, day) => new Date(2023, 0, day + 1))

export const monthNames = (locale: string, month: Width): string[] => namesOf(locale, { month }, MONTHS)

/** From Sunday to Saturday. */
export const weekdayNames = (locale: string, weekday: Width): string[] => namesOf(locale, { weekday }, DAYS)

interface WeekInfo {
  firstDay: number
}

/** The day on which the week starts, with 0 for Sunday, in a browser that knows. */
export function firstDayOf(locale: string): number | undefined {
  const tag = new Intl.Locale(locale) as { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo }
  const week = tag.getWeekInfo?.() ?? tag.weekInfo
  return week && week.firstDay % 7
}

export const hasTwelveHours = (locale: string): boolean =>
  !!new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12

/** The local day of a field's `min` or `max`. They are in ISO 8601, which starts with the day. */
export const dayOf = (limit: unknown): Date | undefined =>
  limit ? new Date(`${String(limit).split('T')[0]}T00:00`) : undefined

/** A day that was picked, at the time of day that the field had. */
export function withTimeOf(day: Date, before: Date | null): Date {
  const date = new Date(day)
  date.setHours(before?.getHours() ?? 0, before?.getMinutes() ?? 0, before?.getSeconds() ?? 0)
  return date
}

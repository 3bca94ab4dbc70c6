import { dayjs, localeContextKey, useLocale } from 'element-plus'
import { computed, provide } from 'vue'

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const DAYS = 'sun mon tue wed thu fri sat'.split(' ')

/** The names in a calendar, under Element Plus's keys. */
function namesIn(locale: string): object {
  const nameOf = (options: Intl.DateTimeFormatOptions, month: number, day: number): string =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' }).format(new Date(2023, month, day))
  // 2023 began on a Sunday.
  const days = (weekday: 'short' | 'long'): object =>
    Object.fromEntries(DAYS.map((key, day) => [key, nameOf({ weekday }, 0, day + 1)]))
  return {
    ...Object.fromEntries(MONTHS.map((_, month) => [`month${month + 1}`, nameOf({ month: 'long' }, month, 1)])),
    months: Object.fromEntries(MONTHS.map((key, month) => [key, nameOf({ month: 'short' }, month, 1)])),
    weeks: days('short'),
    weeksFull: days('long'),
  }
}

interface WeekInfo {
  firstDay: number
}

/** The name of a Day.js locale whose week starts as this one's. Only that is taken from it, so none is loaded. */
function weekOf(locale: string): string | undefined {
  const tag = new Intl.Locale(locale) as { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo }
  const firstDay = (tag.getWeekInfo?.() ?? tag.weekInfo)?.firstDay
  if (!firstDay) return undefined
  const name = `en-week${firstDay}`
  if (!dayjs.Ls[name]) dayjs.locale({ ...dayjs.Ls.en, name, weekStart: firstDay % 7 }, undefined, true)
  return name
}

/** Gives the calendars inside the calling component the form's months and days. Other words stay the app's. */
export function provideCalendarLocale(locale: () => string): void {
  const outer = useLocale().locale
  const inner = computed(() => {
    const { name } = outer.value
    const el = outer.value['el']
    return {
      name: weekOf(locale()) ?? name,
      el: { ...el, datepicker: { ...(el.datepicker as object), ...namesIn(locale()) } },
    }
  })
  provide(localeContextKey, inner as typeof outer)
}

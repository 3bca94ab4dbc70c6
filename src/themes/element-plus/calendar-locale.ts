import { dayjs, localeContextKey, useLocale } from 'element-plus'
import { computed, provide } from 'vue'
import { firstDayOf, monthNames, weekdayNames } from '../library/calendar.js'

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ')
const DAYS = 'sun mon tue wed thu fri sat'.split(' ')

const keyed = (keys: string[], names: string[]): object =>
  Object.fromEntries(keys.map((key, place) => [key, names[place]]))

/** The names in a calendar, under Element Plus's keys. */
const namesIn = (locale: string): object => ({
  ...Object.fromEntries(monthNames(locale, 'long').map((name, month) => [`month${month + 1}`, name])),
  months: keyed(MONTHS, monthNames(locale, 'short')),
  weeks: keyed(DAYS, weekdayNames(locale, 'short')),
  weeksFull: keyed(DAYS, weekdayNames(locale, 'long')),
})

/** The name of a Day.js locale whose week starts as this one's. Only that is taken from it, so none is loaded. */
function weekOf(locale: string): string | undefined {
  const weekStart = firstDayOf(locale)
  if (weekStart === undefined) return undefined
  const name = `en-week${weekStart}`
  if (!dayjs.Ls[name]) dayjs.locale({ ...dayjs.Ls.en, name, weekStart }, undefined, true)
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

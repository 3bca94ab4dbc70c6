import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { DateIntervalType, DateTimeType, DateType, TimeType, WeekType } from 'vue-form-blocks'
import { enter, oneField } from '../support/one-field.js'

const LOCALES = 'en de fr de-CH sv en-IN ar-EG ja th fa ko zh-TW hu bg fi vi es pt ru pl he hi fr-CA el tr ky ki'.split(
  ' ',
)
const SEEDED = { seed: 20260228, numRuns: 25 }

// Thai and Persian refuse the years that their own calendars are in now.
const instants = fc.date({ min: new Date('1600-01-01'), max: new Date('2400-01-01'), noInvalidDate: true })
const cut = (start, end) => instants.map((date) => date.toJSON().slice(start, end))
const weeks = fc
  .tuple(cut(0, 4), fc.integer({ min: 1, max: 52 }))
  .map(([year, week]) => `${year}-W${`${week}`.padStart(2, 0)}`)
const widgets = fc.constantFrom({}, { html5: false }, { widget: 'choice' }, { widget: 'text' })

const KINDS = [
  [DateType, {}, cut(0, 10)],
  [DateType, { input: 'date' }, cut(0, 10).map((day) => new Date(day))],
  [TimeType, {}, cut(11, 16)],
  [TimeType, { withSeconds: true }, cut(11, 19)],
  [DateTimeType, {}, cut(0, 16)],
  [DateTimeType, { modelTimezone: 'UTC', viewTimezone: 'Asia/Kathmandu', withSeconds: true }, cut(0, 19)],
  [WeekType, {}, weeks],
]

const stamps = fc
  .tuple(
    cut(0, 23),
    fc.constantFrom(16, 19, 23),
    fc.constantFrom('T', ' '),
    fc.constantFrom('', 'Z', '+05:45', '-0800'),
  )
  .map(([text, length, sign, offset]) => text.slice(0, length).replace('T', sign) + offset)

describe.each(LOCALES)('in %s', (locale) => {
  test('what one field shows, another reads as the same data', () => {
    for (const [type, own, values] of KINDS) {
      const property = fc.property(values, widgets, (data, widget) => {
        const options = { ...own, ...widget }
        const { value } = oneField(type, options, { data, locale }).view
        const year = Number(value.year ?? value.date?.year)
        const { view } = oneField(type, year ? { ...options, years: [year] } : options, { locale })
        view.value = value
        expect(view.data).toEqual(data)
      })
      fc.assert(property, SEEDED)
    }
  })

  test('a date is read in each style that Intl writes', async () => {
    const styles = fc.constantFrom('medium', 'long', 'full')
    const property = fc.asyncProperty(cut(0, 10), styles, async (data, dateStyle) => {
      const typed = new Date(data).toLocaleDateString(locale, { dateStyle, calendar: 'gregory', timeZone: 'UTC' })
      expect(await enter(DateType, { html5: false }, typed, locale), typed).toEqual({ data })
    })
    await fc.assert(property, SEEDED)
  })

  test('data that nobody edited is submitted as it came', async () => {
    const types = fc.constantFrom(DateType, TimeType, DateTimeType, WeekType)
    const zones = fc.constantFrom({}, { modelTimezone: 'America/New_York', viewTimezone: 'Australia/Lord_Howe' })
    const values = fc.oneof(stamps, instants)
    const property = fc.asyncProperty(types, widgets, zones, values, async (type, widget, zone, data) => {
      const { form, view } = oneField(type, { ...widget, ...zone }, { data, locale })
      expect(await form.submit()).toEqual({ valid: true, data: { entry: data } })
      const { value } = view
      view.value = value
      expect(await form.submit()).toEqual({ valid: true, data: { entry: data } })
    })
    await fc.assert(property, SEEDED)
  })
})

test('a duration passes through its parts unchanged', () => {
  const amount = fc.integer({ min: 0, max: 12 })
  const durations = fc.tuple(amount, amount, amount, amount).map(([y, m, d, h]) => `P${y}Y${m}M${d}DT${h}H`)
  const property = fc.property(durations, fc.constantFrom('single_text', 'choice', 'text'), (data, widget) => {
    const options = { widget, withHours: true }
    const { view } = oneField(DateIntervalType, options)
    view.value = oneField(DateIntervalType, options, { data }).view.value
    expect(view.data).toBe(data)
  })
  fc.assert(property, SEEDED)
})

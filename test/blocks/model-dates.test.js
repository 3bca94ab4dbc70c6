import { describe, expect, test } from 'vitest'
import { DateTimeType, DateType, field, TimeType, WeekType } from 'vue-form-blocks'
import { drawWith, taking } from './model-harness.js'

const march = (...rest) => new Date(2026, 2, ...rest)
const inParis = { modelTimezone: 'UTC', viewTimezone: 'Europe/Paris' }

describe.each([null, Date, [String, Date]])('a picker with the type %o that emits a Date', (type) => {
  test.each([
    ['a date', DateType, '2026-03-01', march(15), '2026-03-15'],
    ['an empty date', DateType, undefined, march(15, 23, 30), '2026-03-15'],
    ['a date, at midnight in UTC', DateType, '2026-03-01', new Date('2026-03-15'), '2026-03-15'],
    ['a date in a zone', field(DateType, { modelTimezone: 'Asia/Tokyo' }), '2026-03-01', march(15), '2026-03-15'],
    ['a date in words', field(DateType, { html5: false }), '2026-03-01', march(15), '2026-03-15'],
    ['a date in parts', field(DateType, { widget: 'text' }), '2026-03-01', march(15), '2026-03-15'],
    ['a time', TimeType, '09:05', march(15, 10, 30, 45), '10:30'],
    ['a week', WeekType, '2026-W09', march(15), '2026-W11'],
    ['a time in a zone', field(DateTimeType, inParis), '2026-03-01T08:00', march(15, 10), '2026-03-15T09:00'],
    ['an instant', field(DateTimeType, inParis), '2026-03-01T08:00:00Z', march(15, 10), '2026-03-15T09:00:00Z'],
  ])('leaves %s a string', async (_, x, data, emitted, expected) => {
    const { form, emit } = drawWith(taking(type), x, { data, locale: 'de' })
    await emit(emitted)
    expect((await form.submit()).data.x).toBe(expected)
  })
})

test('a picker that has emitted a Date is given Dates', async () => {
  const { given, emit } = drawWith(taking(null), DateType, { data: '2026-03-01' })
  expect(given()).toBe('2026-03-01')
  await emit(march(15))
  expect(given()).toEqual(march(15))
})

test.each(['single_text', 'text'])('a picker that emits text leaves a Date a Date (%s)', async (widget) => {
  const x = field(DateType, { input: 'date', widget })
  const { view, given, emit } = drawWith(taking(String), x, { data: new Date('2026-03-01') })
  expect(given()).toBe('2026-03-01')
  await emit('2026-03-15')
  expect(view.data).toEqual(new Date('2026-03-15'))
})

test.each([new Date(NaN), new Date(20_260, 2, 1), 1_772_323_200_000])('%o is kept and refused', async (emitted) => {
  const { form, view, given, emit } = drawWith(taking(null), DateType, { data: '2026-03-01', as: 'date' })
  await emit(emitted)
  expect([(await form.submit()).valid, view.data, given()]).toEqual([false, '2026-03-01', emitted])
})

describe("as: 'date'", () => {
  test("shows a Date at midnight in UTC as that day, and keeps the data's custom", async () => {
    const x = field(DateType, { input: 'date' })
    const { view, given, emit } = drawWith(taking(null), x, { data: new Date('2026-03-01'), as: 'date' })
    expect(given()).toEqual(march(1))
    await emit(march(15))
    expect([view.data, given()]).toEqual([new Date('2026-03-15'), march(15)])
  })

  test("shows the clock of the field's zone, and a Date that comes back unchanged changes nothing", async () => {
    // This hour is skipped in Los Angeles.
    for (const data of ['2026-03-01T08:00:30Z', '2026-03-08T01:30:00Z']) {
      const { view, given, emit } = drawWith(taking(null), field(DateTimeType, inParis), { data, as: 'date' })
      if (data.includes('-01T')) expect(given()).toEqual(march(1, 9))
      await emit(new Date(given()))
      expect([view.data, view.dirty]).toEqual([data, false])
    }
  })

  test("works below the app's own transformer", async () => {
    const transformer = { toView: (data) => data.iso, toData: (iso) => ({ iso }) }
    const x = field(DateType, { transformer })
    const { view, given, emit } = drawWith(taking(null), x, { data: { iso: '2026-03-01' }, as: 'date' })
    expect(given()).toEqual(march(1))
    await emit(march(15))
    expect(view.data).toEqual({ iso: '2026-03-15' })
  })
})

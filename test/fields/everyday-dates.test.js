import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { BirthdayType, DateTimeType, DateType, TimeType, WeekType } from 'vue-form-blocks'
import { drawField } from '../support/choose.js'
import { byId } from '../support/draw.js'
import { enter, oneField } from '../support/one-field.js'

const text = { html5: false }
const LOCALES =
  'en en-GB en-CA en-IN de fr es it pt nl pl ru uk sv fi da cs hu tr el ja ko zh zh-TW ar-EG he hi id vi'.split(' ')

beforeAll(() => {
  vi.setSystemTime(new Date(2026, 5, 15, 12))
})
afterAll(() => {
  vi.useRealTimers()
})

describe('a year of two digits', () => {
  test.each([
    [DateType, 'en', '1/2/45', '2045-01-02'],
    [DateType, 'en', '1/2/46', '1946-01-02'],
    [DateType, 'en', '2/29/00', '2000-02-29'],
    [DateType, 'en', '31/12/26', '2026-12-31'],
    [DateType, 'en', "Mar 3, '26", '2026-03-03'],
    [DateType, 'en-GB', '15-Mar-26', '2026-03-15'],
    [DateType, 'sv', '15 mars 26', '2026-03-15'],
    [DateType, 'ja', '26/2/1', '2026-02-01'],
    [BirthdayType, 'en', '6/15/26', '2026-06-15'],
    [BirthdayType, 'en', '6/16/26', '1926-06-16'],
    [BirthdayType, 'de', '1.2.30', '1930-02-01'],
    [DateTimeType, 'de', '1.3.26 21:05', '2026-03-01T21:05'],
    [DateTimeType, 'fr', '1 mars 26 21h05', '2026-03-01T21:05'],
    [WeekType, 'de', 'KW 12/26', '2026-W12'],
    [WeekType, 'en', '26-W05', '2026-W05'],
  ])('gets its century (%#)', async (type, locale, typed, data) => {
    expect(await enter(type, text, typed, locale)).toEqual({ data })
  })

  test.each([
    ['th', '1/3/69'],
    ['fa', '04/12/10'],
    ['ar-SA', '15/8/47'],
    ['ja', '15-Mar-26'],
    ['ja', '3/3/15'],
  ])('is refused where it may be another number: %s, %s', async (locale, typed) => {
    expect((await enter(DateType, text, typed, locale)).error).toMatch('four digits')
  })

  test('is not made of an hour', async () => {
    expect(await enter(DateTimeType, text, '1 mars 21 h 05', 'fr')).toHaveProperty('error')
  })
})

describe.each(LOCALES)('what Intl writes in %s is read', (locale) => {
  test.each(['short', 'medium', 'long', 'full'])('as a %s date', async (dateStyle) => {
    for (let month = 1; month <= 12; month++) {
      const day = new Date(Date.UTC(2026, month - 1, 3))
      const typed = day.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' })
      expect(await enter(DateType, text, typed, locale), typed).toEqual({ data: day.toJSON().slice(0, 10) })
    }
  })

  test.each([{ timeStyle: 'short' }, { hour: 'numeric', minute: '2-digit', hour12: true, dayPeriod: 'long' }])(
    'as a time with %j',
    async (style) => {
      for (let hour = 0; hour < 24; hour++) {
        const time = new Date(Date.UTC(2026, 0, 1, hour, 5))
        const typed = time.toLocaleTimeString(locale, { ...style, timeZone: 'UTC' })
        expect(await enter(TimeType, text, typed, locale), typed).toEqual({ data: time.toJSON().slice(11, 16) })
      }
    },
  )
})

test.each([
  ['en', 'Tues. Mar 3 2026', 'on 3 March 2026', '3/3/2026 12:00 AM', '3/3/2026, 12 a.m.', '2026-03-03T00:00:00+01:00'],
  ['de', 'Dienstag, den 3. Mrz. 2026', 'am 3. Maerz 2026'],
  ['es', 'mar, 3 mar 2026', 'mar 3/3/2026', '3/3/2026 12:00:00 a. m.'],
  ['fr', 'mar. 3 mars 2026', 'le 3 mar 2026'],
  ['it', 'mar 3 mar 2026'],
  ['nl', '3e maart 2026', '3 mrt 2026'],
  ['pl', '3 marca 2026 roku', '3 III 2026r.'],
  ['ru', '3-го марта 2026 г.', '03.03.2026г'],
  ['sv', 'den 3:e mars 2026'],
  ['ko', '2026. 3. 3. 오전 12:00:00'],
  ['zh-TW', '2026年3月3號', '2026/3/3 上午 12:00:00'],
])('a date is read as people write it in %s: %s', async (locale, ...spellings) => {
  for (const typed of spellings)
    expect(await enter(DateType, text, typed, locale), typed).toEqual({ data: '2026-03-03' })
})

test.each([
  ['en', 'Thurs, March 3, 2026', /another day of the week/],
  ['es', 'mar, 4 feb 2026', /another day of the week/],
  ['en', '3/3/2026 12:00 PM', /Enter a date/],
  ['en', '3/3/2026 12:00', /Enter a date/],
  ['ar-EG', '15/8/1447', /Gregorian/],
])('a date that says something else is refused in %s: %s', async (locale, typed, error) => {
  expect((await enter(DateType, text, typed, locale)).error).toMatch(error)
})

test.each([
  ['en', '12:00', 'noon', 'Midday', '12:00 noon'],
  ['en', '00:00', 'midnight', '12 midnight', '12 at night'],
  ['en', '19:00', '7 in the evening', '7 at night', '7 o’clock pm'],
  ['de', '23:00', '11 Uhr abends', '11 Uhr nachts'],
  ['fr', '12:00', 'midi'],
  ['es', '20:00', '8 de la noche'],
  ['ru', '20:00', '8 вечера', '8 часов вечера'],
  ['ja', '20:30', '午後8時半', '夜8時30分'],
  ['ko', '22:30', '오후 10:30'],
  ['ko', '19:30', '저녁 7시 반'],
  ['zh-CN', '18:30', '晚上6点半', '傍晚6:30'],
  ['zh-CN', '00:00', '晚上12点', '半夜12点'],
  ['zh-CN', '13:00', '中午1点', '下午1点整'],
  ['zh-CN', '08:00', '早上8点', '8点钟'],
])('%s reads everyday words as %s', async (locale, data, ...spellings) => {
  for (const typed of spellings) expect(await enter(TimeType, text, typed, locale), typed).toEqual({ data })
})

test.each(['3 noon', '11 midnight', 'in the evening', '15:00 in the morning'])('%s is no time', async (typed) => {
  expect(await enter(TimeType, text, typed)).toHaveProperty('error')
})

describe('a week', () => {
  test.each(['2026/2', '02/2026', '12.2026'])('is not read from the month %s', async (typed) => {
    expect(await enter(WeekType, {}, typed)).toEqual({ error: 'Enter a year and a week, such as 2026-W50.' })
  })

  test('needs no word where its number is no month', async () => {
    expect(await enter(WeekType, {}, '2026-25')).toEqual({ data: '2026-W25' })
  })

  test('has a hint for the browsers that draw a plain box', () => {
    drawField(WeekType, { min: '2026-W01' })
    expect(byId('f_x')).toMatchObject({ type: 'week', placeholder: '2026-W50', min: '2026-W01' })
  })
})

describe("a native input's year before 1000", () => {
  test.each([
    [DateType, '0202-02-28'],
    [BirthdayType, '0085-02-28'],
    [DateTimeType, '0026-02-28T09:05'],
    [WeekType, '0026-W09'],
  ])('is refused, unless min allows it (%#)', async (type, typed) => {
    expect((await enter(type, {}, typed)).error).toMatch('four digits')
    expect((await enter(type, { min: '1900-01-01' }, typed)).error).toMatch('four digits')
    expect(await enter(type, { min: '0001-01-01' }, typed)).toEqual({ data: typed })
  })

  test.each([
    ['0026-03-01', true],
    ['0001-03-01', false],
  ])('is taken if it was saved so: %s', async (typed, valid) => {
    const { form, view } = oneField(DateType, {}, { data: '0026-02-28' })
    expect((await form.submit()).valid).toBe(true)
    view.value = typed
    expect((await form.submit()).valid).toBe(valid)
  })

  test.each([
    [undefined, false],
    ['0001-01-01', true],
  ])('follows the min %s of a date and a time that are split', async (min, valid) => {
    const { form, view } = oneField(DateTimeType, { dateWidget: 'single_text', min })
    view.children.date.value = '0026-02-28'
    view.children.time.value = '09:05'
    expect((await form.submit()).valid).toBe(valid)
  })
})

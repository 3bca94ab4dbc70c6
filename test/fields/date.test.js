import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { BirthdayType, DateTimeType, DateType, defineType, field, TimeType, WeekType } from 'vue-form-blocks'
import { all, byId, draw, errorsOf, leave, names, type } from '../support/draw.js'
import { enter, oneField } from '../support/one-field.js'

const drawOne = (fieldType, options, data, locale) =>
  draw(defineType({ fields: { due: field(fieldType, options) } }), { options: { data: { due: data }, locale } }).form

const offered = (id) => [...byId(id).options].map(({ value }) => value).filter(Boolean)
const selects = { widget: 'choice' }

describe('one input', () => {
  test.each([
    ['date', DateType, {}, ''],
    ['date', BirthdayType, {}, ''],
    ['week', WeekType, {}, ''],
    ['time', TimeType, {}, ''],
    ['time', TimeType, { withSeconds: true }, '1'],
    ['time', TimeType, { withSeconds: true, attr: { step: 15 } }, '15'],
    ['datetime-local', DateTimeType, { withMinutes: false }, '3600'],
    ['text', TimeType, { html5: false, withSeconds: true }, ''],
  ])('is a %s input (%#)', (inputType, fieldType, options, step) => {
    drawOne(fieldType, options)
    expect(byId('form_due')).toMatchObject({ type: inputType, step })
  })

  test.each([{}, selects])('keeps data that it cannot show, and says so', async (options) => {
    const form = drawOne(DateType, { required: false, ...options }, '28/02/2026')
    expect(await form.validate()).toBe(false)
    expect(form.data.due).toBe('28/02/2026')
    expect(errorsOf(form)).toEqual([['due', 'The saved value “28/02/2026” cannot be shown here. Enter it again.']])
  })

  test.each([DateType, TimeType, DateTimeType, WeekType])('says so of an invalid Date (%#)', async (fieldType) => {
    const form = drawOne(fieldType, { input: 'date', viewTimezone: 'Europe/Paris' }, new Date(NaN))
    await form.validate()
    expect(errorsOf(form)).toEqual([['due', expect.stringContaining('cannot be shown')]])
  })

  test('throws on data of another shape, and on a wrong option', () => {
    expect(() => oneField(DateType, {}, { data: 1772236800 })).toThrow(/"entry".*ISO 8601 string or a Date.*a number/)
    expect(() => oneField(DateType, { widget: 'select' })).toThrow(/"widget" must be one of single_text, choice, text/)
    expect(() => oneField(DateType, { input: 'datetime' })).toThrow(/"input" must be one of string, date/)
    expect(() => oneField(DateTimeType, { viewTimezone: 'Paris' })).toThrow(/"viewTimezone".*not Paris/)
  })

  test('carries a transformer of the app', () => {
    const transformer = { toView: (seconds) => new Date(seconds * 1000), toData: (date) => date / 1000 }
    const { view } = oneField(DateTimeType, { input: 'date', viewTimezone: 'UTC', transformer }, { data: 60 })
    expect(view.value).toBe('1970-01-01T00:01')
    view.value = '1970-01-01T00:02'
    expect(view.data).toBe(120)
  })
})

describe('min and max', () => {
  test('follow another field, as attributes and as a check', async () => {
    const fields = { start: DateType, end: field(DateType, { min: ({ parent }) => parent.data.start }) }
    const { form } = draw(defineType({ fields }), { options: { data: { start: '2026-03-02', end: '2026-03-01' } } })
    await form.validate()
    expect(byId('form_end').min).toBe('2026-03-02')
    expect(errorsOf(form)).toEqual([['end', 'Enter 03/02/2026 or later.']])
    await type('form_start', '2026-03-01')
    expect(byId('form_end').min).toBe('2026-03-01')
    expect(errorsOf(form)).toEqual([])
    await type('form_start', '')
    expect(byId('form_end').hasAttribute('min')).toBe(false)
  })

  test.each([
    [DateType, { max: new Date(2026, 2, 1, 15) }, '2026-03-01', '2026-03-02', 'Enter 01.03.2026 or earlier.'],
    [WeekType, { min: '2026-W10' }, '2026-W10', '2026-W09', 'Enter 2026-W10 or later.'],
    [TimeType, { min: '09:00:30' }, '09:01', '09:00', 'Enter 9:01 or later.'],
    [TimeType, { min: '22:00', max: '06:00' }, '01:00', '12:00', 'Enter a time from 22:00 to 6:00.'],
    [DateTimeType, { max: '2026-03-01' }, '2026-03-01T23:59', '2026-03-02T00:00', 'Enter 01.03.2026 23:59 or earlier.'],
    [
      DateTimeType,
      { min: '2026-03-01T10:00Z', viewTimezone: 'Asia/Tokyo' },
      '2026-03-01T19:00',
      '2026-03-01T18:59',
      'Enter 01.03.2026 19:00 or later.',
    ],
  ])('include the limit, and name it in the locale (%#)', async (fieldType, options, inside, outside, error) => {
    expect(await enter(fieldType, options, inside, 'de')).toEqual({ data: inside })
    expect(await enter(fieldType, options, outside, 'de')).toEqual({ error })
  })

  test('that cannot be read are not ignored', async () => {
    await expect(oneField(DateType, { min: 'today' }).form.validate()).rejects.toThrow(/"min" must be a Date or/)
  })
})

describe('selects', () => {
  test('stand in the order of the locale, each with a name', async () => {
    const locale = ref('en')
    const form = drawOne(DateType, selects, '2026-02-08', locale)
    expect([...form.children.due].map(({ key }) => key)).toEqual(['year', 'month', 'day'])
    const parts = () => all('select').map((each) => [each.getAttribute('aria-label'), each.selectedOptions[0].text])
    expect(parts()).toEqual([
      ['Due: month', 'February'],
      ['Due: day', '8'],
      ['Due: year', '2026'],
    ])
    locale.value = 'de'
    await flushPromises()
    expect(parts()).toEqual([
      ['Due: Tag', '8'],
      ['Due: Monat', 'Februar'],
      ['Due: Jahr', '2026'],
    ])
    expect(form.dirty).toBe(false)
  })

  test('refuse a day that does not exist, and keep what was chosen', async () => {
    const form = drawOne(DateType, selects, '2026-01-31')
    await type('form_due_month', '2')
    await leave('form_due_month', 'form_due_day')
    expect(errorsOf(form)).toEqual([])
    await leave('form_due_day')
    expect(errorsOf(form)).toEqual([['due', expect.stringContaining('There is no day 31 in February 2026.')]])
    expect(all('select').map(({ value }) => value)).toEqual(['2', '31', '2026'])
    await type('form_due_day', '28')
    expect([form.data.due, errorsOf(form)]).toEqual(['2026-02-28', []])
  })

  test.each([DateType, TimeType, DateTimeType, WeekType])(
    'give one error when empty or half filled (%#)',
    async (fieldType) => {
      const form = drawOne(fieldType, selects)
      await form.validate()
      expect(errorsOf(form)).toEqual([['due', 'This field is required.']])
      expect(all('select').filter((each) => each.getAttribute('aria-describedby') !== 'form_due_errors')).toEqual([])
      expect(all('select:not([aria-invalid])')).toEqual([])
      const { id } = all('select')[0]
      await type(id, offered(id)[1])
      await form.validate()
      expect(errorsOf(form)).toEqual([['due', 'Fill in every part.']])
    },
  )

  test.each([DateType, DateTimeType])('that are optional can be emptied, but not in part (%#)', async (fieldType) => {
    const form = drawOne(fieldType, { ...selects, required: false }, '2026-02-08T09:05')
    for (const { id } of all('select')) {
      expect(await form.validate()).toBe(!form.dirty)
      await type(id, '')
    }
    expect(await form.submit()).toEqual({ valid: true, data: { due: null } })
    form.reset()
    expect(form.data.due).toBe('2026-02-08T09:05')
  })

  test('also offer what the data has', async () => {
    const form = drawOne(DateTimeType, { ...selects, years: [2027, 2026], minutes: [0, 30] }, '1999-12-31T09:07')
    expect(offered('form_due_date_year')).toEqual(['2027', '2026', '1999'])
    expect(offered('form_due_time_minute')).toEqual(['0', '7', '30'])
    await type('form_due_date_year', '2026')
    await type('form_due_date_day', '30')
    await type('form_due_date_year', '1999')
    expect(await form.submit()).toEqual({ valid: true, data: { due: '1999-12-30T09:07' } })
    form.data.due = '2040-01-01T00:00'
    await flushPromises()
    expect(byId('form_due_date_year').value).toBe('2040')
  })

  test('offer the years between the limits', async () => {
    const max = ref('2031-01-01')
    drawOne(DateTimeType, { ...selects, min: '2030-06-01T10:00', max })
    expect(offered('form_due_date_year')).toEqual(['2030', '2031'])
    max.value = '2032-01-01'
    await flushPromises()
    expect(offered('form_due_date_year')).toEqual(['2030', '2031', '2032'])
  })

  test('offer 120 years for a birthday', () => {
    drawOne(BirthdayType, { ...selects, placeholder: { year: 'Year' } })
    const years = offered('form_due_year')
    expect([years.length, +years.at(-1)]).toEqual([121, new Date().getFullYear()])
    expect(all('select').map(({ options }) => options[0].text)).toEqual(['month', 'day', 'Year'])
  })

  test('post what Symfony reads', () => {
    const form = drawOne(DateTimeType, { ...selects, withSeconds: true }, '2026-02-08T09:05:07')
    expect([...form.toFormData()]).toEqual([
      ['form[due][date][month]', '2'],
      ['form[due][date][day]', '8'],
      ['form[due][date][year]', '2026'],
      ['form[due][time][hour]', '9'],
      ['form[due][time][minute]', '5'],
      ['form[due][time][second]', '7'],
    ])
    expect([...new FormData(all('form')[0])]).toEqual([...form.toFormData()])
  })
})

test('a date with a time splits into two inputs', async () => {
  const options = { dateWidget: 'single_text', viewTimezone: 'Europe/Paris', required: false }
  const form = drawOne(DateTimeType, options, '2026-03-28T01:30:00Z')
  expect(names()).toEqual(['form[due][date]', 'form[due][time]'])
  expect(all('input').map((each) => [each.type, each.value, each.getAttribute('aria-label')])).toEqual([
    ['date', '2026-03-28', 'Due: date'],
    ['time', '02:30', 'Due: time'],
  ])
  await type('form_due_date', '2026-03-29')
  await form.validate()
  expect(errorsOf(form)).toEqual([['due', expect.stringContaining('the clocks skip it')]])
  await type('form_due_time', '03:30')
  expect(await form.submit()).toEqual({ valid: true, data: { due: '2026-03-29T01:30:00Z' } })
})

test('text boxes take any digits, and a year of two or four', async () => {
  const form = drawOne(BirthdayType, { widget: 'text' })
  for (const [part, typed] of Object.entries({ day: '٨', month: '02', year: '985' }))
    await type(`form_due_${part}`, typed)
  await form.validate()
  expect(errorsOf(form)).toEqual([['due', 'Enter the year with four digits, such as 12/31/2026.']])
  await type('form_due_year', '1985')
  expect(form.data.due).toBe('1985-02-08')
  await type('form_due_year', '86')
  expect(form.data.due).toBe('1986-02-08')
})

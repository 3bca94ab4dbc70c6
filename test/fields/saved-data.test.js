import { describe, expect, test } from 'vitest'
import * as types from 'vue-form-blocks'
import { chosen, drawField, messagesOf } from '../support/choose.js'
import { oneField } from '../support/one-field.js'

const { CheckboxType, ChoiceType, DateTimeType, DateType, PercentType, TimeType, WeekType } = types

describe('saved data is judged as the same text would be if typed', () => {
  test.each([
    ['UrlType', {}, 'example.org'],
    ['UrlType', {}, ' https://example.org\n'],
    ['EmailType', {}, 'ada@example.org   '],
    ['EmailType', {}, 'Ada <ada@example.org>'],
    ['EmailType', {}, '   '],
    ['UuidType', {}, '0B7E7DEE-87B4-4C0E-9D5B-3F2A1C6E8A10 '],
    ['IntegerType', {}, '42.0'],
    ['IntegerType', { max: 2000 }, '1,234'],
    ['MoneyType', { currency: 'USD' }, '$1,200.50'],
    ['MoneyType', {}, '12.500'],
    ['PercentType', {}, 7 * 0.01],
    ['PercentType', { scale: 0 }, 0.075],
    ['DateType', {}, '2026-02-28 '],
    ['DateType', { html5: false }, '2/28/2026'],
    ['TimeType', { html5: false }, '9:05 PM'],
    ['WeekType', {}, '2026-W09 '],
  ])('%s with %j takes %j, and sends it as it came', async (name, options, data) => {
    const { form } = oneField(types[name], options, { data })
    expect(await form.submit()).toEqual({ valid: true, data: { entry: data } })
  })

  test.each([
    ['IntegerType', {}, 42.5, '42.5', /whole number/],
    ['IntegerType', { html5: true }, '42.50', '42.5', /whole number/],
    ['IntegerType', { max: 1000 }, '1,234', '1,234', /1000 or less/],
    ['NumberType', { html5: true }, '1,234', '1,234', /a number/],
    ['PercentType', {}, 0.075, '7.5', /whole number/],
    ['UrlType', { defaultProtocol: null }, 'example.org', 'example.org', /web address/],
    ['EmailType', { required: true }, '  ', '  ', /email address|required/],
    ['IntegerType', { required: true }, '  ', '  ', /whole number|required/],
    ['EmailType', { trim: false }, 'ada@example.org ', 'ada@example.org ', /email address/],
    ['DateType', { html5: false, min: '2026-03-01' }, '2/28/2026', '2/28/2026', /or later/],
    ['DateTimeType', {}, '2026-02-28 09:05:00 Mars/Olympus', '', /cannot be shown/],
  ])('%s with %j refuses %j, and shows %j', async (name, options, data, shown, message) => {
    const { form, view } = oneField(types[name], options, { data })
    await form.submit()
    expect([view.value, view.data, messagesOf(form)]).toEqual([shown, data, [expect.stringMatching(message)]])
  })

  test('a percentage that is whole but for the noise of arithmetic shows whole', () => {
    expect(oneField(PercentType, {}, { data: 0.1 + 0.2 }).view.value).toBe('30')
  })
})

describe.each([
  [false, 'No', [0, '0', 'false', 'False', 'FALSE', 'f', 'F', 'no', 'No', 'n', 'N', 'off', 'Off', 'N ']],
  [true, 'Yes', [1, '1', 'true', 'True', 't', 'yes', 'Y', 'on']],
])('the spellings of %s', (truth, label, spellings) => {
  test.each(spellings)('%j sets a checkbox, and goes back as it came', async (data) => {
    const { form, view } = oneField(CheckboxType, {}, { data })
    expect([view.value, await form.submit()]).toEqual([truth, { valid: true, data: { entry: data } }])
  })

  test.each([
    { choices: { Yes: true, No: false } },
    { choices: { Yes: true, No: false, Unknown: null }, expanded: true },
    { choices: { Yes: 1, No: 0 } },
  ])('select the answer of %j', async (options) => {
    const { form } = drawField(ChoiceType, options)
    for (const x of spellings) {
      form.reset({ x })
      expect(await form.submit()).toEqual({ valid: true, data: { x } })
      expect(chosen(), x).toEqual([label])
    }
  })
})

test('a word for false is not the 0 of a longer list', async () => {
  const { form, view } = oneField(ChoiceType, { choices: [0, 1, 2] }, { data: 'no' })
  expect([view.value, (await form.submit()).valid]).toEqual(['', false])
})

describe('a zoned time', () => {
  test.each([
    ['Rails', '2026-02-28 08:05:00 UTC', '2026-07-01 10:00:00 UTC'],
    ['Rails', '2026-02-28 09:05:00 +0100', '2026-07-01T11:00:00+0100'],
    ['PHP', '2026-02-28 09:05:00 Europe/Berlin', '2026-07-01 12:00:00 Europe/Berlin'],
    ['Java', '2026-02-28T09:05+01:00[Europe/Berlin]', '2026-07-01T12:00+02:00[Europe/Berlin]'],
    ['Java', '2026-02-28T08:05Z[UTC]', '2026-07-01T10:00Z[UTC]'],
    ['Temporal', '2026-02-28T03:05:00[America/New_York]', '2026-07-01T06:00:00[America/New_York]'],
    ['Temporal', '2026-02-28T08:05:00+00:00[UTC][u-ca=iso8601]', '2026-07-01T10:00:00+00:00[UTC]'],
    ['Go', '2026-02-28 09:05:00 +0100 CET', '2026-07-01T11:00:00+0100'],
    ['.NET', '2026-02-28T09:05:00.0000000+01:00', '2026-07-01T11:00:00.0000000+01:00'],
    ['Python', '2026-02-28 08:05:00.000120+00:00', '2026-07-01T10:00:00.000000+00:00'],
    ['Postgres', '2026-02-28 08:58:28+00:53:28', '2026-07-01T10:53:28+00:53:28'],
    ['HTTP and Flask', 'Sat, 28 Feb 2026 08:05:00 GMT', '2026-07-01T10:00:00Z'],
    ['mail', 'Sat, 28 Feb 2026 09:05:00 +0100', '2026-07-01T11:00:00+0100'],
  ])('from %s is an instant, and an edit keeps its zone: %s', (_, data, edited) => {
    const { view } = oneField(DateTimeType, { viewTimezone: 'UTC' }, { data })
    expect(view.value).toBe('2026-02-28T08:05')
    view.value = '2026-07-01T10:00'
    expect(view.data).toBe(edited)
    view.value = '2026-02-28T08:05'
    expect(view.data).toBe(data)
  })

  test('in the second of two equal hours is written with its offset', () => {
    const { view } = oneField(DateTimeType, { viewTimezone: 'UTC' }, { data: '2026-02-28 09:05:00 Europe/Berlin' })
    view.value = '2026-10-25T01:30'
    expect(view.data).toBe('2026-10-25T02:30:00+01:00')
  })

  test('may have no day', () => {
    expect(oneField(TimeType, { viewTimezone: 'Asia/Tokyo' }, { data: '9:05:00 UTC' }).view.value).toBe('18:05')
  })
})

test.each([
  [DateType, 'America/New_York', '2026-03-01T04:59:59Z', '2026-02-28'],
  [DateType, 'America/New_York', '2026-02-28T19:00:00-05:00', '2026-02-28'],
  [DateType, 'America/New_York', '2026-02-28T00:00:00Z', '2026-02-28'],
  [DateType, 'Asia/Tokyo', '2026-02-27 15:00:00 UTC', '2026-02-28'],
  [DateType, 'Asia/Tokyo', '2026-02-28 23:00:00', '2026-02-28'],
  [DateType, undefined, '2026-02-28T23:00:00Z', '2026-02-28'],
  [WeekType, 'Europe/Berlin', '2026-03-01T23:00:00Z', '2026-W10'],
])("an instant is its day in the model's zone (%#)", async (type, modelTimezone, data, shown) => {
  const { form, view } = oneField(type, { modelTimezone }, { data })
  expect([view.value, await form.submit()]).toEqual([shown, { valid: true, data: { entry: data } }])
})

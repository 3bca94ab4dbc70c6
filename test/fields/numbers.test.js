import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { defineType, field, IntegerType, MoneyType, NumberType, PercentType, useForm } from 'vue-form-blocks'
import { byId, draw, errorsOf, leave, type } from '../support/draw.js'
import { enter, oneField } from '../support/one-field.js'

const TYPES = { IntegerType, NumberType, MoneyType, PercentType }

const drawField = (fieldType, options, { data, locale } = {}) =>
  draw(defineType({ fields: { n: field(fieldType, options) } }), { options: { data: { n: data } }, plugin: { locale } })

describe('reading', () => {
  test.each([
    ['en', '1.2345E+03', 1234.5],
    ['de', '1,5e3', 1500],
    ['en', '12.5-', -12.5],
    ['en', '(1,200)', -1200],
    ['en', '– 5', -5],
    ['en', '-0', 0],
    ['en', '1.000.000', 1e6],
    ['en', '1234,567', 1234.567],
    ['en', '0,123', 0.123],
    ['en', '1 234,567', 1234.567],
    ['en', '12,34,567', 1234567],
    ['de', '-1.500', -1500],
    ['de', '-1,500', -1.5],
    ['es', '1.234', 1234],
    ['de-CH', '1’234', 1234],
    ['de-CH', '1,5', 1.5],
    ['fr', '1.5', 1.5],
    ['sv', '−1 234,5', -1234.5],
    ['ar-EG', '\u061c-١٬٢٣٤٫٥', -1234.5],
    ['en', '۱۲۳', 123],
    ['en', '१२', 12],
    ['ja', 'ー１２。５', -12.5],
    ['ja', '１，２３４', 1234],
  ])('%s reads %s', async (locale, typed, data) => {
    expect(await enter(NumberType, {}, typed, locale)).toEqual({ data })
  })

  test.each([
    '5²',
    '½',
    '1/2',
    '--5',
    '(-5)',
    '-5-',
    '(5',
    '.',
    '1..2',
    '1,,234',
    '01,234.5',
    '1,234 567',
    '5%',
    '$5',
    '1e',
    'n/a',
    '#DIV/0!',
    'about 5',
    '1\n2',
    '1_000',
    '5k',
  ])('refuses %j', async (typed) => {
    expect(await enter(NumberType, {}, typed)).toEqual({ error: 'Enter a number, such as 1234.5.' })
  })

  test.each([
    ['en', 'USD', 'US$ 5', 5],
    ['en', 'USD', '5usd', 5],
    ['en', 'USD', '$-.50', -0.5],
    ['en', 'USD', '($1,200.50)', -1200.5],
    ['en', 'USD', '$ (12.50)', -12.5],
    ['en', 'CAD', '$5', 5],
    ['en', 'EUR', '5 euros', 5],
    ['de', 'EUR', '5,- €', 5],
    ['de-AT', 'EUR', '€ 1.234', 1234],
    ['de-CH', 'CHF', 'CHF 1’200.–', 1200],
    ['da', 'DKK', '1.200 kr', 1200],
    ['da', 'DKK', 'kr. 12,50', 12.5],
    ['ja', 'JPY', '￥1,200', 1200],
    ['ja', 'JPY', '1200円', 1200],
  ])('%s reads %s typed as %s', async (locale, currency, typed, data) => {
    expect(await enter(MoneyType, { currency }, typed, locale)).toEqual({ data })
  })

  test.each([
    [NumberType, {}, 'de', 'x', 'Enter a number, such as 1234,5.'],
    [MoneyType, { grouping: true }, 'de', '1€50', 'Enter a number, such as 1.234,50.'],
    [PercentType, {}, 'en', '5‰', 'Enter a number, such as 12.'],
    [IntegerType, {}, 'en', '1.5', 'Enter a whole number, such as 1234.'],
    [NumberType, {}, 'fr', '1.234', 'This is ambiguous: it can be read in two ways. Enter 1234 or 1,234.'],
    [NumberType, {}, 'de-CH', '-2,500', 'This is ambiguous: it can be read in two ways. Enter -2500 or -2.5.'],
    [MoneyType, { currency: 'USD' }, 'en', '€5', 'Enter an amount in the currency USD, such as 1234.50.'],
    [MoneyType, { currency: 'USD' }, 'en', 'CA$5', 'Enter an amount in the currency USD, such as 1234.50.'],
    [MoneyType, {}, 'de', '5 GBP', 'Enter an amount in the currency EUR, such as 1234,50.'],
  ])('a message names the cause, with an example in the locale (%#)', async (kind, options, locale, typed, error) => {
    expect(await enter(kind, options, typed, locale)).toEqual({ error })
  })

  test.each([
    [IntegerType, {}, '9007199254740992'],
    [IntegerType, {}, '-1e21'],
    [NumberType, {}, '9007199254740993'],
    [NumberType, {}, '0.12345678901234567891'],
    [NumberType, {}, '1e999'],
    [NumberType, {}, '1e-999'],
    [MoneyType, { divisor: 100 }, '90071992547409.93'],
  ])('what no number holds is refused, not rounded (%#)', async (kind, options, typed) => {
    expect((await enter(kind, options, typed)).error).toMatch(/too many digits/)
  })

  test('the largest safe integer is taken', async () => {
    expect(await enter(IntegerType, {}, '9,007,199,254,740,991')).toEqual({ data: Number.MAX_SAFE_INTEGER })
  })

  test("input: 'string' keeps any number of digits", async () => {
    const input = 'string'
    expect(await enter(IntegerType, { input }, '9007199254740993')).toEqual({ data: '9007199254740993' })
    expect(await enter(MoneyType, { input }, '19,9', 'de')).toEqual({ data: '19.90' })
    expect(await enter(MoneyType, { input, divisor: 100 }, '19.9')).toEqual({ data: '1990' })
  })

  test('a number from a component is not read as text of the locale', async () => {
    expect(await enter(NumberType, {}, 1.234, 'de')).toEqual({ data: 1.234 })
  })

  test('a long paste is refused', async () => {
    for (const piece of ['1', '1,', '( ', '111 ']) {
      expect(await enter(MoneyType, {}, `${piece.repeat(50_000)}x`)).toHaveProperty('error')
    }
  })
})

describe.each(Object.entries(TYPES))('%s', (_, kind) => {
  test('0 counts as filled', async () => {
    expect(await enter(kind, { required: true }, '0')).toEqual({ data: 0 })
  })

  test('clearing it gives null', async () => {
    const { form, view } = oneField(kind, {}, { data: 1 })
    view.value = ' '
    expect(await form.submit()).toEqual({ valid: true, data: { entry: null } })
  })

  test('unreadable text stays, leaves the data alone and blocks the submit', async () => {
    const { form } = drawField(kind, { required: false }, { data: 1 })
    await type('form_n', '12 kg')
    await leave('form_n')
    expect((await form.submit()).valid).toBe(false)
    expect([byId('form_n').value, form.data.n]).toEqual(['12 kg', 1])
  })

  test.each([NaN, Infinity, 'abc'])('the data %s is shown, and is not submitted', async (data) => {
    const { form, view } = oneField(kind, {}, { data })
    expect(view.value).toBe(String(data))
    expect((await form.submit()).errors).toMatchObject([{ path: 'entry', source: 'invalid' }])
  })

  test('data of another shape throws with its path', () => {
    expect(() => oneField(kind, {}, { data: { amount: 5 } })).toThrow(/"entry".*a number/)
  })
})

describe('showing', () => {
  test.each([
    [NumberType, {}, 1e21, '1000000000000000000000'],
    [NumberType, {}, 1.5e-7, '0.00000015'],
    [NumberType, {}, '1.50', '1.5'],
    [IntegerType, {}, 9007199254740993n, '9007199254740993'],
    [MoneyType, {}, -0.001, '0.00'],
    [MoneyType, { divisor: 1000, scale: 3 }, '1005', '1.005'],
    [PercentType, { scale: 1 }, 0.5755, '57.6'],
  ])('shows exact digits (%#)', (kind, options, data, text) => {
    expect(oneField(kind, options, { data }).view.value).toBe(text)
  })

  test('the text is left alone while it is typed, and shows what was understood once it is left', async () => {
    drawField(MoneyType, { grouping: true })
    await type('form_n', '1234,5')
    expect(byId('form_n').value).toBe('1234,5')
    await leave('form_n')
    expect(byId('form_n').value).toBe('1,234.50')
  })

  test('a change of locale shows the same data anew, and moves the symbol', async () => {
    const locale = ref('en')
    const { form } = drawField(MoneyType, { grouping: true }, { locale })
    const order = () => [...byId('form_n').parentElement.children].map((each) => each.value ?? each.textContent)
    await type('form_n', '1,234')
    expect(order()).toEqual(['€', '1,234'])
    locale.value = 'de'
    await flushPromises()
    expect([order(), form.data.n]).toEqual([['1.234,00', '€'], 1234])
  })

  test('the example in a message follows the locale', async () => {
    const locale = ref('en')
    const { form } = drawField(NumberType, {}, { locale })
    await type('form_n', 'x')
    await leave('form_n')
    locale.value = 'de'
    await flushPromises()
    expect(errorsOf(form)).toEqual([['n', 'Enter a number, such as 1234,5.']])
  })

  test.each([
    [MoneyType, { currency: false }, 'en', { symbol: false }],
    [PercentType, {}, 'tr', { symbol: '%', symbolFirst: true }],
    [PercentType, { symbol: 'pct' }, 'en', { symbol: 'pct', symbolFirst: false }],
    [PercentType, { symbol: false }, 'en', { symbol: false }],
  ])('symbols (%#)', (kind, options, locale, vars) => {
    expect({ ...oneField(kind, options, { locale }).view.vars }).toMatchObject(vars)
  })

  test.each([
    [IntegerType, {}, 'numeric'],
    [MoneyType, {}, 'decimal'],
    [NumberType, { min: -5 }, 'text'],
    [NumberType, { attr: { inputmode: 'tel' } }, 'tel'],
  ])('a text input asks for the right keys (%#)', (kind, options, inputmode) => {
    drawField(kind, options)
    expect([byId('form_n').type, byId('form_n').getAttribute('inputmode')]).toEqual(['text', inputmode])
  })

  test('html5 gives a native input, whose text is the same in every locale', async () => {
    const options = { html5: true, divisor: 100, scale: 3, min: 50, max: 500_000 }
    const { form } = drawField(MoneyType, options, { data: 123_450, locale: 'de' })
    expect(byId('form_n')).toMatchObject({
      type: 'number',
      value: '1234.500',
      step: '0.001',
      min: '0.500',
      max: '5000.000',
    })
    await type('form_n', '1.234')
    expect(form.data.n).toBe(123.4)
  })
})

describe('limits', () => {
  test.each([
    [IntegerType, { min: 0 }, '-1', { error: 'Enter 0 or more.' }],
    [IntegerType, { min: 0, max: 0 }, '0', { data: 0 }],
    [MoneyType, { divisor: 100, max: 1999 }, '20', { error: 'Enter 19,99 or less.' }],
    [MoneyType, { min: 0.001 }, '0', { error: 'Enter 0,01 or more.' }],
    [PercentType, { max: 0.5 }, '51', { error: 'Enter 50 or less.' }],
    [NumberType, { min: null, max: Infinity }, '-5', { data: -5 }],
  ])('are in the unit of the data, and named in that of the text (%#)', async (kind, options, typed, outcome) => {
    expect(await enter(kind, options, typed, 'de')).toEqual(outcome)
  })

  test('follow another field', async () => {
    const fields = { stock: IntegerType, count: field(IntegerType, { max: ({ parent }) => parent.data.stock }) }
    const form = useForm(defineType({ fields }), { data: { stock: 2, count: 3 } })
    await form.submit()
    expect(errorsOf(form)).toEqual([['count', 'Enter 2 or less.']])
    form.data.stock = 3
    await flushPromises()
    expect(errorsOf(form)).toEqual([])
  })
})

test.each([
  [NumberType, { scale: -1 }, 'scale'],
  [NumberType, { roundingMode: 'halfUp' }, 'roundingMode'],
  [NumberType, { html5: true, grouping: true }, 'grouping'],
  [NumberType, { input: 'text' }, 'input'],
  [MoneyType, { currency: '€' }, 'currency'],
  [MoneyType, { divisor: 0 }, 'divisor'],
  [PercentType, { type: 'whole' }, 'type'],
])('a wrong option throws with its name (%#)', (kind, options, name) => {
  expect(() => oneField(kind, options)).toThrow(new RegExp(`"entry".*"${name}" must be`))
})

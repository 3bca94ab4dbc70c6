import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import {
  CheckboxType,
  ChoiceType,
  field,
  IntegerType,
  MoneyType,
  NumberType,
  PercentType,
  RangeType,
  TextType,
} from 'vue-form-blocks'
import { byId } from '../support/draw.js'
import { takeWarnings } from '../support/warnings.js'
import { drawWith, focus, taking } from './model-harness.js'

const cents = field(MoneyType, { divisor: 100 })
const Untyped = taking(null)

async function leave() {
  await focus(byId('f_x'))
  await focus(byId('f_next'))
}

describe('a text box that declares no type', () => {
  test.each([
    ['cents', cents, 'en', 1250, '1259', 1259],
    ['a percentage', PercentType, 'en', 0.25, '0.29', 0.29],
    ['a percentage that is cut off', field(PercentType, { scale: 0, roundingMode: 'trunc' }), 'en', 0.2, '0.29', 0.29],
    ['a percentage with its sign', PercentType, 'en', 0.25, '30%', 0.3],
    ['a dot that it printed', NumberType, 'de', 1.234, '1.235', 1.235],
    ['a dot that the user typed', IntegerType, 'de', 1250, '1.300', 1300],
    ['a decimal comma', NumberType, 'de', 1.234, '1,235', 1.235],
    ['money with too many decimals', MoneyType, 'en', 1.5, '0.555', 0.56],
  ])('edits %s in the unit that it was given', async (_, x, locale, data, text, expected) => {
    const { view, given, emit } = drawWith(Untyped, x, { data, locale })
    expect(given()).toBe(data)
    await emit(text)
    expect([view.data, given()]).toEqual([expected, text])
    await leave()
    expect(given()).toBe(expected)
  })

  test('keeps that unit when it is emptied on the way', async () => {
    const { view, emit } = drawWith(Untyped, cents, { data: 1250 })
    for (const text of ['1', '', '1', '13', '130', '1300']) await emit(text)
    expect(view.data).toBe(1300)
  })

  test('that starts empty works as a native input does, also with data that comes later', async () => {
    const { form, view, given, emit } = drawWith(Untyped, cents)
    await emit('12.5')
    expect([view.data, given()]).toEqual([1250, '12.5'])
    form.reset({ x: 700 })
    await flushPromises()
    expect(given()).toBe('7.00')
  })

  test.each(['12x', '1.5'])('keeps %j, which an integer cannot be, and blocks the submit', async (text) => {
    const { form, view, given, emit } = drawWith(Untyped, IntegerType, { data: 12 })
    await emit(text)
    await leave()
    expect([(await form.submit()).valid, view.data, given()]).toEqual([false, 12, text])
  })

  test('follows a reset after an edit', async () => {
    const { form, given, emit } = drawWith(Untyped, cents, { data: 1250 })
    await emit('1259')
    form.reset()
    await flushPromises()
    expect(given()).toBe(1250)
  })

  const transformer = { toView: (data) => data / 100, toData: (value) => Math.round(value * 100) }
  test.each([MoneyType, TextType])("keeps the unit of the app's own transformer (%#)", async (type) => {
    const { view, given, emit } = drawWith(Untyped, field(type, { transformer }), { data: 1250 })
    expect(given()).toBe(1250)
    await emit('1259')
    expect([view.data, given()]).toEqual([1259, '1259'])
  })
})

describe('a component that emits numbers', () => {
  test.each([null, Number])('with the type %o holds the data', async (type) => {
    const { view, given, emit } = drawWith(taking(type), PercentType, { data: 0.25 })
    expect(given()).toBe(0.25)
    await emit(0.3)
    expect([view.data, given()]).toEqual([0.3, 0.3])
  })

  test('and was given text goes on in the unit of that text', async () => {
    const { view, given, emit } = drawWith(taking([String, Number]), cents, { data: 1250 })
    expect(given()).toBe('12.50')
    await emit(12.59)
    expect([view.data, given()]).toEqual([1259, 12.59])
  })

  test('leaves a decimal string a string', async () => {
    const { view, given, emit } = drawWith(taking(Number), field(MoneyType, { input: 'string' }), { data: '19.90' })
    expect(given()).toBe(19.9)
    await emit(0.1 + 0.2)
    expect(view.data).toBe('0.30')
  })

  test.each([
    ['text', TextType, '3', '4'],
    ['empty text', TextType, undefined, '4'],
    ['a range of strings', RangeType, '3', '4'],
    ['a range of numbers', RangeType, 3, 4],
  ])('keeps the type of %s', async (_, x, data, expected) => {
    for (const type of [null, Number, [String, Number]]) {
      const { view, given, emit } = drawWith(taking(type), x, { data })
      await emit(4)
      expect([view.data, given()]).toEqual([expected, 4])
    }
  })

  test.each([
    [undefined, [100, 5000, 1]],
    ['number', [1, 50, 0.01]],
  ])('gets limits in the unit of its value (as: %s)', (as, limits) => {
    const Slider = taking(Number, { min: Number, max: Number, step: Number })
    const x = field(MoneyType, { divisor: 100, html5: true, min: 100, max: 5000 })
    const { given } = drawWith(Slider, x, { data: 1250, as })
    expect(['min', 'max', 'step'].map((name) => given(name))).toEqual(limits)
  })
})

test.each([new Date(2026, 2, 1), {}, true, Infinity])('%o is refused by a number field', async (emitted) => {
  const { form, view, emit } = drawWith(Untyped, IntegerType, { data: 5 })
  await emit(emitted)
  expect([(await form.submit()).valid, view.data]).toEqual([false, 5])
})

test.each([
  ['true', 'false'],
  [undefined, 'false'],
  [true, false],
])('a switch on a text field that holds %o keeps that type, and stays off', async (data, expected) => {
  const { view, given, emit } = drawWith(Untyped, TextType, { data })
  await emit(false)
  expect([view.data, given()]).toEqual([expected, false])
})

describe('as', () => {
  const numbers = field(ChoiceType, { choices: [1, 2] })
  const yesNo = field(CheckboxType, {
    transformer: { toView: (data) => data === 'Y', toData: (on) => (on ? 'Y' : 'N') },
  })

  test.each([
    ['text', cents, 1250, '12,50', '12,59', 1259],
    ['number', cents, 1250, 12.5, 12.59, 1259],
    ['data', cents, 1250, 1250, 1259, 1259],
    ['number', PercentType, 0.25, 25, 29, 0.29],
    ['number', MoneyType, 1, 1, 1.234, 1.23],
    ['number', RangeType, '3', 3, 4, '4'],
    ['data', field(MoneyType, { input: 'string' }), '19.90', '19.90', '20.10', '20.10'],
    ['text', numbers, 1, '1', '2', 2],
    ['data', numbers, 1, 1, 2, 2],
    ['text', yesNo, 'Y', true, false, 'N'],
    ['data', yesNo, 'Y', 'Y', 'N', 'N'],
  ])('%s says what goes out and what comes back (%#)', async (as, x, data, out, back, expected) => {
    const { view, given, emit } = drawWith(Untyped, x, { data, as, locale: 'de' })
    expect(given()).toBe(out)
    await emit(back)
    expect([view.data, given()]).toEqual([expected, back])
  })

  test('a number is rounded when the component is left, and not under the caret', async () => {
    const { given, emit } = drawWith(Untyped, cents, { as: 'number' })
    expect(given()).toBe(null)
    await emit(12.345)
    expect(given()).toBe(12.345)
    await leave()
    expect(given()).toBe(12.35)
  })

  test.each([
    ['date', cents, '"text", "data", "number"'],
    ['string', TextType, '"text", "data", "number"'],
    ['number', numbers, '"text", "data"'],
  ])('%s is refused where it means nothing', (as, x, allowed) => {
    expect(() => drawWith(Untyped, x, { as })).toThrow(`at "x": The option "as" must be one of ${allowed} for this`)
    takeWarnings()
  })
})

test('idProp hands the id to the prop that puts it on the input', () => {
  const Pair = { props: ['modelValue', 'inputId'], template: '<span><input><input :id="inputId"></span>' }
  drawWith(Pair, field(TextType, { help: 'Help.' }), { idProp: 'inputId' })
  const input = document.querySelectorAll('input')[1]
  expect([...document.querySelectorAll('[id=f_x]')]).toEqual([input])
  expect([input.labels.length, input.getAttribute('aria-describedby')]).toEqual([1, 'f_x_help'])
})

import { flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { computed, ref } from 'vue'
import * as library from 'vue-form-blocks'
import {
  ChoiceType,
  CollectionType,
  defineType,
  field,
  HiddenType,
  IntegerType,
  MoneyType,
  PasswordType,
  RepeatedType,
  SubmitType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { draw } from '../support/draw.js'

const viewOf = (type, options, x, locale) =>
  useForm(defineType({ fields: { x: field(type, options) } }), { data: { x }, locale }).get('x')

/** Intl has several kinds of space. */
const plain = (text) => text.replace(/[\u00a0\u202f]/g, ' ')

const SIZES = { choices: { Small: 's', Large: 'l' } }

test.each([
  ['Text', {}, '<b>Ann</b>', 'en', '<b>Ann</b>'],
  ['Textarea', {}, 'a\nb', 'en', 'a\nb'],
  ['Text', { attr: { type: 'password' } }, 'secret', 'en', ''],
  ['Password', {}, 'secret', 'en', ''],
  ['Repeated', { type: PasswordType }, 'secret', 'en', ''],
  ['Repeated', { type: MoneyType }, 5, 'en', '€5.00'],
  ['Money', {}, 1200.5, 'en', '€1,200.50'],
  ['Money', { divisor: 100, currency: 'USD' }, -120050, 'de', '-1.200,50 $'],
  ['Money', { currency: 'JPY', scale: 0 }, 1200, 'en', '¥1,200'],
  ['Money', { currency: false }, 1200, 'en', '1,200.00'],
  ['Money', { input: 'string' }, '12345678901234567890.10', 'en', '€12,345,678,901,234,567,890.10'],
  ['Money', {}, 0, 'en', '€0.00'],
  ['Money', {}, 'free', 'en', 'free'],
  ['Percent', {}, 0.07, 'en', '7%'],
  ['Percent', { type: 'integer', scale: 1 }, 12.5, 'de', '12,5 %'],
  ['Percent', { symbol: false }, 0.25, 'de', '25'],
  ['Percent', { symbol: 'pp' }, 0.25, 'en', '25pp'],
  ['Number', { html5: true }, 1234.5, 'de', '1234,5'],
  ['Integer', {}, 2026, 'en', '2026'],
  ['Integer', { grouping: true }, 12026, 'en', '12,026'],
  ['Range', {}, 0.5, 'de', '0,5'],
  ['Checkbox', {}, true, 'en', 'Yes'],
  ['Checkbox', {}, 'false', 'en', 'No'],
  ['Checkbox', {}, undefined, 'en', 'No'],
  ['Choice', SIZES, 'l', 'en', 'Large'],
  ['Choice', { ...SIZES, expanded: true, multiple: true }, ['l', 's'], 'en', 'Large, Small'],
  ['Choice', { ...SIZES, multiple: true }, [], 'en', ''],
  ['Choice', { ...SIZES, multiple: true }, ['s', 'xl'], 'ja', 'Small、xl'],
  ['Choice', { choices: [{ id: 1, name: 'Ann' }] }, { id: 2, name: 'Bo' }, 'en', 'Bo'],
  ['Choice', { choices: { On: true, Off: false } }, false, 'en', 'Off'],
  ['Enum', { enum: { Low: 0, High: 1 } }, 0, 'en', 'Low'],
  ['Country', { multiple: true }, ['DE', 'FR'], 'fr', 'Allemagne, France'],
  ['Language', {}, 'de', 'en', 'German'],
  ['Date', {}, '2026-02-28', 'en', 'February 28, 2026'],
  ['Date', { widget: 'choice' }, '2026-02-28', 'de', '28. Februar 2026'],
  ['Date', { input: 'date' }, new Date('2026-02-28'), 'en-GB', '28 February 2026'],
  ['Date', {}, 'soon', 'en', 'soon'],
  ['Birthday', {}, '1990-05-01', 'en', 'May 1, 1990'],
  ['Time', {}, '21:05', 'en', '9:05 PM'],
  ['Time', { withSeconds: true, widget: 'choice' }, '21:05:30', 'de', '21:05:30'],
  ['DateTime', { viewTimezone: 'Europe/Paris' }, '2026-02-28T23:30Z', 'de', '1. März 2026 um 00:30'],
  ['Week', {}, '2026-W09', 'en', 'Week 9, 2026'],
  ['DateInterval', {}, 'P1Y6M', 'en', '1 year, 6 months'],
  ['DateInterval', { widget: 'choice' }, 'P3D', 'de', '3 Tage'],
  ['File', {}, new File([''], 'cv.pdf'), 'en', 'cv.pdf'],
  [
    'File',
    { multiple: true },
    ['/up/my%20cv.pdf?v=2', '/up/100%.png', { name: 'a.txt' }],
    'en',
    'my cv.pdf, 100%.png, a.txt',
  ],
  ['Collection', { entryType: MoneyType }, [1, null, 2], 'en', '€1.00, €2.00'],
])('%sType with %j words %j in %s as %j', (name, options, data, locale, text) => {
  expect(plain(viewOf(library[`${name}Type`], options, data, locale).text)).toBe(text)
})

const CAN_BE_EMPTY =
  'Text Textarea Email Url Color Range Hidden Integer Number Money Percent Date Time DateTime Week DateInterval Choice Country File Collection Repeated'

test.each(CAN_BE_EMPTY.split(' '))('an empty %sType has no text', (name) => {
  expect([null, undefined].map((data) => viewOf(library[`${name}Type`], {}, data).text)).toEqual(['', ''])
})

test('a sub-form lists what a reader can see of it', () => {
  const fields = {
    id: HiddenType,
    a: TextType,
    b: field(TextType, { when: false }),
    c: PasswordType,
    d: MoneyType,
    save: SubmitType,
  }
  expect(useForm(defineType({ fields }), { data: { id: '7', a: 'A', b: 'B', c: 'C', d: 1 } }).text).toBe('A, €1.00')
})

test('it follows typing and the locale, and keeps what cannot be read', () => {
  const locale = ref('en')
  const view = viewOf(MoneyType, {}, 1, locale)
  const text = computed(() => plain(view.text))
  const seen = [text.value]
  for (const typed of ['abc', 'abcd', '2']) {
    view.value = typed
    seen.push(text.value)
  }
  locale.value = 'de'
  expect([...seen, text.value]).toEqual(['€1.00', 'abc', 'abcd', '€2.00', '2,00 €'])
})

test('a choice shows no bare id while its choices load', async () => {
  const view = viewOf(ChoiceType, { choices: async () => ({ Ann: 7 }) }, 7)
  const text = computed(() => view.text)
  expect(text.value).toBe('Loading…')
  await flushPromises()
  expect(text.value).toBe('Ann')
})

test('labels, yes and no are translated', () => {
  const type = defineType({ fields: { a: field(ChoiceType, SIZES), b: library.CheckboxType } })
  const plugin = { messages: { yes: 'Ja' }, translate: (text) => text.toUpperCase() }
  expect(draw(type, { options: { data: { a: 's', b: true } }, plugin }).form.text).toBe('SMALL, JA')
})

test("an app's type words its data as it has it, and may leave that to its parent", () => {
  const Rating = defineType({ parent: IntegerType, text: (stars) => (stars <= 5 ? '★'.repeat(stars) : undefined) })
  const boxed = { transformer: { toView: ({ stars }) => stars, toData: (stars) => ({ stars }) } }
  const texts = [
    viewOf(Rating, {}, 2),
    viewOf(Rating, {}, 9),
    viewOf(Rating, {}, null),
    viewOf(Rating, boxed, { stars: 3 }),
  ]
  expect(texts.map(({ text }) => text)).toEqual(['★★', '9', '', '★★★'])
})

test('a password that its type lets the user see still has no text', () => {
  const Revealed = defineType({ parent: PasswordType, vars: () => ({ type: 'text' }) })
  const twice = viewOf(RepeatedType, { type: Revealed }, 'secret')
  twice.get('second').value = 'other'
  expect([viewOf(Revealed, {}, 'secret').text, twice.text]).toEqual(['', ''])
})

test('a field, an option and a var that are called "text" stay what they were', () => {
  const Note = defineType({ options: { text: 'own' }, fields: { text: TextType }, vars: (_, { text }) => ({ text }) })
  const note = viewOf(CollectionType, { entryType: Note }, [{ text: 'Hi' }]).get('0')
  expect([note.options.text, note.vars.text, note.children.text.data, note.data.text]).toEqual([
    'own',
    'own',
    'Hi',
    'Hi',
  ])
})

// A component is given a value, moves it by one step in whatever unit it came, and emits it in its own kind.
// The data must move by that step, and stay of its field's type.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  BirthdayType,
  DateTimeType,
  DateType,
  field,
  IntegerType,
  MoneyType,
  NumberType,
  PercentType,
  TimeType,
  WeekType,
} from 'vue-form-blocks'
import { oneField } from '../support/one-field.js'
import { drawWith, taking } from './model-harness.js'

const RUNS = { seed: 13, numRuns: 250 }
const oneOf = fc.constantFrom
const locale = oneOf('en', 'de', 'fr', 'de-CH', 'en-IN')

/** Runs the edits on a page of its own, and then empties the component. */
async function onPage({ type, as, locale }, x, data, edits) {
  const page = drawWith(taking(type), x, { data, as, locale })
  try {
    await edits(page)
    await page.emit(null)
    expect(page.view.data).toBe(null)
  } finally {
    page.wrapper.unmount()
  }
}

/** Each with the decimals that its data has. */
const NUMBER_FIELDS = [
  [IntegerType, {}, 0],
  [NumberType, {}, 3],
  [NumberType, { scale: 3, roundingMode: 'trunc' }, 3],
  [MoneyType, {}, 2],
  [MoneyType, { divisor: 100 }, 0],
  [MoneyType, { divisor: 1000, scale: 3 }, 0],
  [PercentType, {}, 2],
  [PercentType, { scale: 1, roundingMode: 'floor' }, 3],
  [PercentType, { type: 'integer' }, 0],
]

const NUMBER_COMPONENTS = [
  ...[null, String, [String, Number]].map((type) => ({ type, emits: 'text' })),
  ...[null, Number, [String, Number]].map((type) => ({ type, emits: 'number' })),
  ...['text', 'data', 'number'].flatMap((as) => ['text', 'number'].map((emits) => ({ type: null, as, emits }))),
]

test('an edit of the last digit of a number changes the last digit of the data', async () => {
  const notation = oneOf({}, { html5: true }, { grouping: true })
  const parts = [oneOf(...NUMBER_FIELDS), notation, oneOf('number', 'string'), oneOf(...NUMBER_COMPONENTS), locale]
  const property = fc.asyncProperty(...parts, fc.integer({ min: -99_999, max: 99_999 }), async (...drawn) => {
    const [[type, own, decimals], notation, input, component, locale, tens] = drawn
    const dataEndingIn = (digit) => (((tens < 0 ? -digit : digit) + tens * 10) / 10 ** decimals).toFixed(decimals)
    const data = input === 'string' ? dataEndingIn(1) : Number(dataEndingIn(1))
    const x = field(type, { ...own, ...notation, input })

    await onPage({ ...component, locale }, x, data, async ({ view, given, emit }) => {
      for (const digit of [2, 9]) {
        const isLocal = typeof given() === 'string' && component.as !== 'data' && !notation.html5
        const text = String(given()).replace(/\d$/, digit)
        const plain = isLocal && /^(de|fr)$/.test(locale) ? text.replaceAll('.', '').replace(',', '.') : text
        await emit(component.emits === 'text' ? text : Number(plain.replace(/[^\d.-]/g, '')))
        expect([typeof view.data, Number(view.data), await view.validate()]).toEqual([
          input,
          Number(dataEndingIn(digit)),
          true,
        ])
      }
    })
  })
  await fc.assert(property, RUNS)
})

const DAY = 86_400_000
const pad = (number) => String(number).padStart(2, '0')
const isoOf = (time) => new Date(time).toJSON()

/** `text` is the data for a time, `step` is the edit, and `later` makes that edit of a local Date. */
const byDay = { step: DAY, later: (date) => date.setDate(date.getDate() + 1) }
const byMinute = { step: 60_000, later: (date) => date.setMinutes(date.getMinutes() + 1) }
const DATE_FIELDS = [
  { type: DateType, ...byDay, text: (time) => isoOf(time).slice(0, 10) },
  { type: BirthdayType, ...byDay, text: (time) => isoOf(time).slice(0, 10) },
  { type: DateTimeType, ...byMinute, text: (time) => isoOf(time).slice(0, 16) },
  { type: DateTimeType, ...byMinute, text: (time) => `${isoOf(time).slice(0, 19)}Z` },
  { type: TimeType, ...byMinute, text: (time) => isoOf(time).slice(11, 16), own: { referenceDate: '2026-06-15' } },
  {
    type: WeekType,
    step: 7 * DAY,
    later: (date) => date.setDate(date.getDate() + 7),
    text: (time) => `2026-W${pad(Math.floor((time - Date.UTC(2025, 11, 29)) / (7 * DAY)) + 1)}`,
  },
]

const DATE_COMPONENTS = [
  ...[null, String, [String, Date]].map((type) => ({ type, emits: 'text' })),
  ...[null, Date, [String, Date]].map((type) => ({ type, emits: 'date' })),
  { type: null, as: 'text', emits: 'text' },
  { type: null, as: 'date', emits: 'date' },
  { type: null, as: 'data', emits: 'date' },
]

/** Reads ISO text as a picker does: on this device, unless it names a zone. */
function parse(text) {
  const [, week] = /W(\d\d)/.exec(text) ?? []
  if (week) return new Date(2025, 11, 29 + 7 * (week - 1))
  if (/^\d\d:/.test(text)) return new Date(`2026-06-15T${text}`)
  return new Date(text.includes('T') ? text : `${text}T00:00`)
}

test('moving a date by one step moves the data by that step', async () => {
  const zones = oneOf(
    {},
    { modelTimezone: 'UTC' },
    { viewTimezone: 'Asia/Tokyo' },
    { modelTimezone: 'Pacific/Auckland', viewTimezone: 'America/New_York' },
  )
  const notation = oneOf({}, { html5: false }, { widget: 'text' }, { widget: 'choice', years: [2026] })
  // Mondays on which no clock in these zones changes.
  const monday = fc.integer({ min: 0, max: 16 }).map((week) => Date.UTC(2026, 4, 4 + 7 * week))
  const minutes = fc.tuple(fc.nat(23), fc.nat(50)).map(([hour, minute]) => hour * 60 + minute)
  const parts = [oneOf(...DATE_FIELDS), zones, notation, oneOf('string', 'date'), oneOf(...DATE_COMPONENTS), locale]

  const property = fc.asyncProperty(...parts, monday, minutes, async (...drawn) => {
    const [{ type, own, step, later, text }, zones, notation, input, component, locale, monday, minutes] = drawn
    const options = { ...own, ...zones, ...notation, input }
    if (type === TimeType) delete options.years
    const start = monday + (step < DAY ? minutes * 60_000 : 0)
    const dataAt = (steps) => (input === 'date' ? new Date(start + steps * step) : text(start + steps * step))
    const shownAt = (steps, more) =>
      oneField(type, { ...options, widget: 'single_text', ...more }, { data: dataAt(steps), locale }).view.value

    await onPage({ ...component, locale }, field(type, options), dataAt(0), async ({ view, given, emit }) => {
      for (const steps of [1, 2]) {
        const isData = given() === view.data && given() !== shownAt(steps - 1)
        if (component.emits === 'text') await emit(isData && input === 'string' ? dataAt(steps) : shownAt(steps))
        else {
          const isShownText = !isData && typeof given() === 'string'
          const held = isShownText ? shownAt(steps - 1, { html5: true }) : given()
          const date = typeof held === 'string' ? parse(held) : new Date(held)
          later(date)
          await emit(date)
        }
        expect(view.data).toBeTypeOf(typeof dataAt(0))
        expect(oneField(type, { ...options, widget: 'single_text' }, { data: view.data, locale }).view.value).toBe(
          shownAt(steps),
        )
        if (input === 'string') expect(view.data).toBe(dataAt(steps))
        expect(await view.validate()).toBe(true)
      }
    })
  })
  await fc.assert(property, RUNS)
})

import { expect, test } from 'vitest'
import { DateIntervalType, defineType, field } from 'vue-form-blocks'
import { all, click, draw, errorsOf, type } from '../support/draw.js'
import { enter, oneField } from '../support/one-field.js'

const drawSelects = (options, term) =>
  draw(defineType({ fields: { term: field(DateIntervalType, { widget: 'choice', ...options }) } }), {
    options: { data: { term } },
  }).form

const chosen = () => all('select').map(({ value }) => value)

test.each([
  ['P1Y6M', 'P1Y6M'],
  ['p1y 6m', 'P1Y6M'],
  ['PT1,5S', 'PT1.5S'],
  ['P2W', 'P2W'],
  ['P0D', 'P0D'],
])('reads %s', async (typed, data) => {
  expect(await enter(DateIntervalType, {}, typed)).toEqual({ data })
})

test.each(['P', 'PT', 'P1DT', '3 days', 'P1H', 'P1M1Y', 'P1 2D', 'P1.5D', 'P1D.5'])('refuses %s', async (typed) => {
  expect(await enter(DateIntervalType, {}, typed)).toEqual({
    error: 'Enter a duration, such as P1Y6M for 1 year, 6 months.',
  })
})

test('refuses a sign and the units that are switched off', async () => {
  expect((await enter(DateIntervalType, {}, '-P1D')).error).toMatch('not negative')
  expect(await enter(DateIntervalType, { withInvert: true }, '-P1D')).toEqual({ data: '-P1D' })
  expect((await enter(DateIntervalType, { withYears: false }, 'P1Y')).error).toMatch('Use only these units: Months,')
})

test('compares its limits by length', async () => {
  const limits = { min: 'PT1H30M', max: 'P1Y' }
  for (const data of ['PT90M', 'P12M', 'P365D']) expect(await enter(DateIntervalType, limits, data)).toEqual({ data })
  expect(await enter(DateIntervalType, limits, 'PT89M')).toEqual({ error: 'Enter at least 1 hour, 30 minutes.' })
  expect(await enter(DateIntervalType, limits, 'P53W')).toEqual({ error: 'Enter at most 1 year.' })
})

test('has a labelled select for each unit', async () => {
  const form = drawSelects({ withInvert: true, labels: { days: 'Nights' } }, 'P1Y6W')
  expect(all('label').map((label) => label.textContent)).toEqual(['Years', 'Months', 'Nights', 'Negative'])
  expect(chosen()).toEqual(['1', '0', '42'])
  expect(await form.submit()).toEqual({ valid: true, data: { term: 'P1Y6W' } })
  await type('form_term_months', '2')
  await click('form_term_invert')
  expect(form.data.term).toBe('-P1Y2M42D')
})

test('keeps what is finer than its selects through an edit', async () => {
  const form = drawSelects({}, 'P1DT5H')
  await type('form_term_days', '2')
  expect(form.data.term).toBe('P0Y0M2DT5H')
})

test.each([
  [{}, 'PT36H'],
  [{}, '-P1D'],
  [{ withYears: false }, 'P1Y2M'],
])('does not show %j as something else: %s', async (options, data) => {
  const form = drawSelects({ required: false, ...options }, data)
  await form.validate()
  expect(chosen().join('')).toBe('')
  expect([form.data.term, errorsOf(form)]).toEqual([data, [['term', expect.stringContaining('cannot be shown')]]])
})

test('takes an empty select for none, where it is optional', async () => {
  const form = drawSelects({ required: false, withWeeks: true, withInvert: true })
  expect(await form.submit()).toEqual({ valid: true, data: { term: null } })
  await type('form_term_weeks', '3')
  expect(await form.submit()).toEqual({ valid: true, data: { term: 'P0Y0M3W' } })
})

test('needs a unit', () => {
  const none = { widget: 'choice', withYears: false, withMonths: false, withDays: false }
  expect(() => oneField(DateIntervalType, none)).toThrow(/unless another unit is/)
})

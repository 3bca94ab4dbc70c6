// What a row says beside its control. How it looks is measured in a browser, by test/e2e/looks/details.spec.js.
import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { DateIntervalType, defineType, field, HiddenType, TextType, WeekType } from 'vue-form-blocks'
import { all, byId, draw } from '../support/draw.js'
import { themes } from './themes.js'

const drawFields = (fields, setting) => draw(defineType({ name: 'f', fields }), setting)

describe.each(themes)('$name', (theme) => {
  const plugin = { themes: [theme] }

  test('a field has its required mark only while it can be filled in', async () => {
    const disabled = ref(true)
    drawFields({ title: field(TextType, { disabled }) }, { plugin })
    const isMarked = () => all('label.required').length > 0 || all('label')[0].textContent.includes('*')
    expect(isMarked()).toBe(false)
    disabled.value = false
    await flushPromises()
    expect(isMarked()).toBe(true)
  })

  test('help finds its own direction, unless it is given one', () => {
    const help = 'Short.'
    drawFields({ a: field(TextType, { help }), b: field(TextType, { help, helpAttr: { dir: 'rtl' } }) }, { plugin })
    expect([byId('f_a_help').dir, byId('f_b_help').dir]).toEqual(['auto', 'rtl'])
  })
})

test('a section stands apart only while something is on show before it', async () => {
  const when = ref(false)
  const Place = defineType({ fields: { street: TextType } })
  drawFields({ id: HiddenType, title: field(TextType, { when }), from: Place, to: Place })
  const classes = () => all('fieldset').map(({ className }) => className)
  expect(classes()).toEqual(['fb-section', 'fb-section fb-later-section'])
  when.value = true
  await flushPromises()
  expect(classes()).toEqual(Array(2).fill('fb-section fb-later-section'))
})

test.each([
  [WeekType, {}, '2026-W50'],
  [WeekType, { html5: false }, '2026-W50'],
  [DateIntervalType, {}, 'P1Y6M (1 year, 6 months)'],
  [DateIntervalType, { withYears: false, withMonths: false, withWeeks: false }, 'P1DT6H (1 day, 6 hours)'],
  [DateIntervalType, { placeholder: 'How long?' }, 'How long?'],
  [DateIntervalType, { attr: { placeholder: 'How long?' } }, 'How long?'],
  [DateIntervalType, { placeholder: false }, ''],
])('a week or an interval hints at its format: %#', (type, options, hint) => {
  drawFields({ it: field(type, options) })
  expect(byId('f_it').placeholder).toBe(hint)
})

test("an interval's hint is in the form's language", () => {
  drawFields({ it: DateIntervalType }, { plugin: { locale: 'de' } })
  expect(byId('f_it').placeholder).toMatch(/^P1Y6M \(1 Jahr.+6 Monate\)$/)
})

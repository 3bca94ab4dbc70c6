import { flushPromises } from '@vue/test-utils'
import { ElDatePicker, ElInput, ElInputNumber, ElSlider } from 'element-plus/dist/index.full.mjs'
import PrimeVue from 'primevue/config'
import DatePicker from 'primevue/datepicker'
import InputNumber from 'primevue/inputnumber'
import InputText from 'primevue/inputtext'
import Select from 'primevue/select'
import { describe, expect, test, vi } from 'vitest'
import { ChoiceType, DateType, field, MoneyType, PercentType } from 'vue-form-blocks'
import { createVuetify } from 'vuetify'
import { VDateInput } from 'vuetify/components/VDateInput'
import { VNumberInput } from 'vuetify/components/VNumberInput'
import { VSelect } from 'vuetify/components/VSelect'
import { VSlider } from 'vuetify/components/VSlider'
import { VTextField } from 'vuetify/components/VTextField'
import { all, byId, click } from '../support/draw.js'
import { drawWith, focus } from './model-harness.js'

// The libraries ask for these, and jsdom lacks them.
vi.stubGlobal(
  'ResizeObserver',
  class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
)
vi.stubGlobal('visualViewport', new EventTarget())
vi.stubGlobal('matchMedia', () => new EventTarget())

const cents = field(MoneyType, { divisor: 100, help: 'Help.' })
const inputId = { idProp: 'inputId' }

async function drawn(component, x, options) {
  const page = drawWith(component, x, { ...options, global: { plugins: [createVuetify(), PrimeVue] } })
  await flushPromises()
  return page
}

async function press(element, key) {
  for (const name of ['keydown', 'keyup'])
    element.dispatchEvent(new KeyboardEvent(name, { key, code: key, bubbles: true }))
  await flushPromises()
}

/** Replaces the text, and moves on to the next field. */
async function retype(text) {
  const input = byId('f_x')
  await focus(input)
  const paste = { bubbles: true, inputType: text ? 'insertFromPaste' : 'deleteContentBackward' }
  input.select()
  input.dispatchEvent(new InputEvent('beforeinput', paste))
  input.value = text
  input.dispatchEvent(new InputEvent('input', paste))
  input.dispatchEvent(new Event('change', { bubbles: true }))
  await flushPromises()
  await focus(byId('f_next'))
}

test.each([
  ['VTextField', VTextField, {}, '1250'],
  ['VTextField as text', VTextField, { as: 'text' }, '12.50'],
  ['VNumberInput', VNumberInput, {}, '1250'],
  ['VNumberInput as a number', VNumberInput, { as: 'number', props: { precision: 2 } }, '12.50'],
  ['InputText', InputText, {}, '1250'],
  ['InputText as text', InputText, { as: 'text' }, '12.50'],
  ['InputNumber', InputNumber, inputId, '1,250'],
  ['InputNumber as a number', InputNumber, { ...inputId, as: 'number', props: { minFractionDigits: 2 } }, '12.50'],
  ['ElInput', ElInput, {}, '12.50'],
  ['ElInputNumber', ElInputNumber, {}, '1250'],
  ['ElInputNumber as a number', ElInputNumber, { as: 'number', props: { precision: 2 } }, '12.50'],
])('%s edits cents in one unit, and is tied to its label and help', async (_, component, options, shown) => {
  const { form, view } = await drawn(component, cents, { ...options, data: 1250 })
  const input = byId('f_x')
  expect([input.value, view.dirty]).toEqual([shown, false])
  expect([input.labels[0].textContent, input.getAttribute('aria-describedby')]).toEqual([
    expect.stringContaining('X'),
    expect.stringContaining('f_x_help'),
  ])
  await retype(shown.replace(/0$/, '9'))
  expect([(await form.submit()).data.x, view.touched]).toEqual([1259, true])
  await retype('')
  expect(view.data).toBe(null)
})

test.each([
  ['VSlider', VSlider, { props: { step: 1 } }],
  ['ElSlider as a number', ElSlider, { as: 'number' }],
])('%s moves a percentage by a point', async (_, component, options) => {
  const { view } = await drawn(component, field(PercentType, { scale: 1 }), { ...options, data: 0.25, locale: 'de' })
  const thumb = document.querySelector('[role=slider]')
  expect([thumb.getAttribute('aria-valuenow'), view.dirty]).toEqual(['25', false])
  view.focus()
  expect(document.activeElement).toBe(thumb)
  await press(thumb, 'ArrowRight')
  expect(view.data).toBe(0.26)
})

describe.each([
  ['VDateInput', VDateInput, { as: 'date' }, '03/01/2026', '03/15/2026'],
  ['DatePicker', DatePicker, { ...inputId, as: 'date' }, '03/01/2026', '03/15/2026'],
  ['ElDatePicker', ElDatePicker, { as: 'date' }, '2026-03-01', '2026-03-15'],
])('%s', (_, component, options, shown, typed) => {
  test.each([
    ['string', '2026-03-01', '2026-03-15'],
    ['date', new Date('2026-03-01'), new Date('2026-03-15')],
  ])('shows and edits the day of a %s', async (input, data, expected) => {
    const { view } = await drawn(component, field(DateType, { input }), { ...options, data })
    expect([byId('f_x').value, view.dirty]).toEqual([shown, false])
    await retype(typed)
    expect([view.data, byId('f_x').value]).toEqual([expected, typed])
  })

  test('leaves a string a string when nothing says what it holds', async () => {
    const { view } = await drawn(component, DateType, { ...options, as: undefined, data: '2026-03-01' })
    await retype(typed)
    expect([view.data, byId('f_x').value]).toEqual(['2026-03-15', typed])
  })
})

test.each([
  ['VSelect', VSelect, { props: ({ vars }) => ({ items: vars.choices, itemTitle: 'label', itemValue: 'data' }) }],
  [
    'Select',
    Select,
    { ...inputId, props: ({ vars }) => ({ options: vars.choices, optionLabel: 'label', optionValue: 'data' }) },
  ],
])('%s shows the saved choice, and gives the data of the one that is picked', async (_, component, options) => {
  const room = field(ChoiceType, { choices: { Garden: 1, Library: 2 } })
  const { view, wrapper } = await drawn(component, room, { ...options, data: 1 })
  expect(wrapper.text()).toContain('Garden')
  view.focus()
  expect(document.activeElement).toBe(byId('f_x'))
  await press(byId('f_x'), 'ArrowDown')
  const library = all('[role=option]').find((option) => option.textContent.includes('Library'))
  library.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }))
  await click(library)
  expect(view.data).toBe(2)
})

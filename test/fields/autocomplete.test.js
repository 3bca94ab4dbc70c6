import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { AutocompleteType, defineType, field, SubmitType, TextType } from 'vue-form-blocks'
import { drawField, messagesOf } from '../support/choose.js'
import {
  activeOption,
  blur,
  box,
  chips,
  note,
  onThePage,
  options,
  press,
  removeButton,
  said,
  write,
} from '../support/combobox.js'
import { all, byId, click, draw } from '../support/draw.js'

const choices = { Zürich: 'zrh', 'New York': 'nyc', York: 'yrk', Łódź: 'lcj' }
const drawCities = (more, rest) => drawField(AutocompleteType, { choices, ...more }, rest)
const NOT_IN_LIST = 'Choose from the list, or clear the text.'

describe('filtering', () => {
  test.each([
    ['zur', ['Zürich']],
    ['LODZ', ['Łódź']],
    ['york', ['York', 'New York']],
    ['york  ne', ['New York']],
    ['.*', []],
  ])('%s finds %j', async (text, found) => {
    const { view } = drawCities()
    await write(text)
    expect([options(), view.dirty]).toEqual([found, false])
    expect(said()).toEqual([found.length ? `Results: ${found.length}` : 'Nothing found.'])
  })

  test('groups, preferred choices and disabled ones are as in a select', async () => {
    const grouped = { Fruit: { Apple: 'a', Pear: 'p' }, Nuts: { Pecan: 'n' } }
    const choiceAttr = { Pear: { disabled: true, title: 'Sold out' } }
    const { view } = drawCities({ choices: grouped, choiceAttr, preferredChoices: ['n'] })
    await write('pe')
    expect(all('[role=listbox] [role=group]').map((group) => group.ariaLabel)).toEqual(['Nuts', 'Fruit'])
    await click(document.querySelector('[title="Sold out"][aria-disabled]'))
    expect(view.data).toBe(null)
  })

  test('choices that load late show as loading, and then what was typed finds them', async () => {
    let arrive
    drawCities({ choices: new Promise((resolve) => (arrive = resolve)) })
    await write('z')
    expect(note()).toBe('Loading…')
    arrive(choices)
    await flushPromises()
    expect(options()).toEqual(['Zürich', 'Łódź'])
  })

  test('of 10,000 choices a stretch is drawn, and the keys reach them all', async () => {
    const many = Array.from({ length: 10_000 }, (_, index) => `Item ${index}`)
    const { view } = drawCities({ choices: many }, { data: 'Item 7000' })
    await press('ArrowDown')
    expect([activeOption(), options().length]).toEqual(['Item 7000', 50])
    await write('item')
    await press('ArrowUp')
    const last = byId(box().getAttribute('aria-activedescendant'))
    expect([last.ariaPosInSet, last.ariaSetSize]).toEqual(['10000', '10000'])
    await press('Enter')
    expect([view.data, all('option')]).toEqual(['Item 9999', []])
  })
})

describe('the keys', () => {
  test('the arrows open the list and go round, and Enter picks without submitting', async () => {
    const { view } = drawCities()
    expect([box().role, box().ariaExpanded, box().ariaAutoComplete]).toEqual(['combobox', 'false', 'list'])
    await press('ArrowDown')
    expect(byId(box().getAttribute('aria-controls')).role).toBe('listbox')
    expect(activeOption()).toBe('Zürich')
    await press('ArrowUp')
    expect((await press('Enter')).defaultPrevented).toBe(true)
    expect([view.data, box().value, box().ariaExpanded]).toEqual(['lcj', 'Łódź', 'false'])
    expect((await press('Enter')).defaultPrevented).toBe(false)
  })

  test('Alt and Down opens it with no option active, and Home hands the keys back to the text', async () => {
    drawCities()
    await press('ArrowDown', { altKey: true })
    expect([options().length, activeOption()]).toEqual([4, undefined])
    await press('PageDown')
    expect(activeOption()).toBe('Łódź')
    await press('Home')
    expect(activeOption()).toBe(undefined)
  })

  test('Escape closes the list, then takes the text back, and then is left to the page', async () => {
    drawCities({}, { data: 'nyc' })
    await write('zu')
    await press('Escape')
    expect([options(), box().value]).toEqual([[], 'zu'])
    await press('Escape')
    expect(box().value).toBe('New York')
    expect((await press('Escape')).defaultPrevented).toBe(false)
  })

  test('Tab takes the active option, and Enter the only one', async () => {
    const { view } = drawCities()
    await press('ArrowUp')
    await press('Tab')
    expect(view.data).toBe('lcj')
    await write('zu')
    await press('Enter')
    expect(view.data).toBe('zrh')
  })

  test('those of an input method are left to it', async () => {
    const { view } = drawCities()
    await write('z', { isComposing: true })
    await press('ArrowDown', { isComposing: true })
    await press('Enter', { keyCode: 229 })
    expect([activeOption(), view.data]).toEqual([undefined, null])
  })
})

describe('text that is left in the box', () => {
  test('picks the choice whose label it is', async () => {
    const { view } = drawCities()
    await write('york')
    await blur()
    expect([view.data, box().value]).toEqual(['yrk', 'York'])
  })

  test.each(['Paris', 'zrh', 'Zür'])('%s is no label, so it stays and stops the submit', async (text) => {
    const { form, view } = drawCities({}, { data: 'nyc' })
    await write(text)
    expect((await form.submit()).valid).toBe(false)
    expect([box().value, view.data, messagesOf(view)]).toEqual([text, 'nyc', [NOT_IN_LIST]])
  })

  test('stops a submit that checks nothing, too', async () => {
    const fields = { x: field(AutocompleteType, { choices }), save: field(SubmitType, { validate: false }) }
    const { form } = draw(defineType({ name: 'f', fields }))
    await write('Paris')
    expect((await form.submit(form.children.save)).valid).toBe(false)
  })

  test.each([
    ['a pick', () => write('new').then(() => press('Enter')), 'New York'],
    ['Escape', () => press('Escape'), 'New York'],
    ['emptying the box', () => write(''), ''],
    ['a reset', (form) => form.reset(), 'New York'],
    ['new data', (form) => (form.data.x = 'zrh'), 'Zürich'],
  ])('its error goes with %s', async (_, mend, text) => {
    const { form } = drawCities({ required: false }, { data: 'nyc' })
    await write('Paris')
    await blur()
    expect(messagesOf(form)).toEqual([NOT_IN_LIST])
    await mend(form)
    await flushPromises()
    expect([messagesOf(form), box().value]).toEqual([[], text])
  })

  test('is no edit while it is the label of what is chosen', async () => {
    const twins = [1, 2].map((id) => ({ id, name: 'Ada' }))
    const { form } = drawCities({ choices: twins }, { data: twins[1] })
    await write('Ada ')
    expect([(await form.submit()).data.x.id, form.dirty]).toEqual([2, false])
  })

  test('moving into the box is not leaving the sub-form around it', async () => {
    const fields = { a: TextType, b: field(AutocompleteType, { choices, required: false }) }
    const inner = field(defineType({ fields }), { constraints: () => 'Too early.' })
    const { form } = draw(defineType({ fields: { inner } }))
    byId('form_inner_a').focus()
    form.get('inner.a').value = 'x'
    byId('form_inner_b').focus()
    await flushPromises()
    expect(messagesOf(form)).toEqual([])
  })
})

describe('data', () => {
  test('a value that is not among the choices shows, is invalid, and can be cleared', async () => {
    const { form } = drawCities({ required: false }, { data: 'gone' })
    await form.validate()
    expect([box().value, messagesOf(form)]).toEqual(['gone', ['This choice is not available. Choose another.']])
    await write('')
    expect(await form.submit()).toEqual({ valid: true, data: { x: null } })
  })

  test('false and 0 are choices like any other', async () => {
    const { view } = drawCities({ choices: { No: false, Zero: 0 } }, { data: false })
    expect(box().value).toBe('No')
    await write('zero')
    await blur()
    expect([view.data, box().value]).toEqual([0, 'Zero'])
  })

  test('the value is posted, and the label is not', () => {
    drawCities({ placeholder: 'Find a city' }, { data: 'nyc' })
    expect([onThePage(), box().placeholder]).toEqual([[['f[x]', 'nyc']], 'Find a city'])
  })

  test('the list closes when the field is disabled', async () => {
    const disabled = ref(false)
    drawCities({ disabled }, { data: 'nyc' })
    await press('ArrowDown')
    disabled.value = true
    await flushPromises()
    expect([options(), onThePage()]).toEqual([[], []])
  })
})

describe('multiple', () => {
  test('picks become chips in their order, and the list stays open while one browses', async () => {
    const { view } = drawCities({ multiple: true }, { data: ['yrk'] })
    box().focus()
    await press('ArrowDown')
    await press('Enter')
    expect([view.data, chips(), activeOption()]).toEqual([['yrk', 'zrh'], ['York', 'Zürich'], 'Zürich'])
    expect(all('[aria-multiselectable] [aria-selected=true]')).toHaveLength(2)
    expect(onThePage()).toEqual([
      ['f[x][]', 'yrk'],
      ['f[x][]', 'zrh'],
    ])
    await press('Enter')
    expect(view.data).toEqual(['yrk'])
  })

  test('typing out one that is chosen does not take it away', async () => {
    const { view } = drawCities({ multiple: true }, { data: ['yrk'] })
    await write('York')
    await press('Enter')
    expect([view.data, box().value]).toEqual([['yrk'], ''])
  })

  test('a chip goes by its button or by Backspace, and text in the box stays', async () => {
    const { form, view } = drawCities({ multiple: true }, { data: ['yrk', 'nyc', 'zrh'] })
    await press('Backspace')
    await write('Paris')
    await blur()
    await click(removeButton('York'))
    expect([view.data, box().value]).toEqual([['nyc'], 'Paris'])
    expect((await form.submit()).valid).toBe(false)
    await write('')
    expect((await form.submit()).data).toEqual({ x: ['nyc'] })
  })

  test('while the choices load, no chip can take the others with it', async () => {
    const { view } = drawCities({ multiple: true, choices: new Promise(() => {}) }, { data: ['yrk', 'nyc'] })
    await press('Backspace')
    expect([view.data, chips()]).toEqual([
      ['yrk', 'nyc'],
      ['Loading…', 'Loading…'],
    ])
  })

  test('min and max count', async () => {
    const { form } = drawCities({ multiple: true, min: 2 }, { data: ['yrk'] })
    await form.validate()
    expect(messagesOf(form)).toEqual(['Choose at least 2 options.'])
  })
})

test('the content of an option and of a chip are blocks', async () => {
  const template = `<FormRoot :form>
    <template #autocomplete_option="{ vars }">{{ vars.item.label }} ({{ vars.item.data }})</template>
    <template #autocomplete_chip="{ vars }">{{ vars.item.data }}</template>
  </FormRoot>`
  drawCities({ multiple: true }, { template, data: ['nyc'] })
  await write('zur')
  expect([options(), chips()]).toEqual([['Zürich (zrh)'], ['nyc']])
})

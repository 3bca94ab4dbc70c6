import { flushPromises } from '@vue/test-utils'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { reactive, ref } from 'vue'
import { ChoiceType, defineType, field, useForm } from 'vue-form-blocks'
import { choose, chosen, drawField, messagesOf, offered, posted } from '../support/choose.js'
import { all, byId } from '../support/draw.js'

const UNKNOWN = 'This choice is not available. Choose another.'
const REQUIRED = 'This field is required.'
const sizes = { Small: 's', Medium: 'm', Large: 'l' }
const loadCities = () => [
  { id: 7, code: 'LYS', name: 'Lyon', country: { name: 'France' } },
  { id: 8, code: 'BER', name: 'Berlin', country: { name: 'Germany' } },
  { id: 9, code: 'PAR', name: 'Paris', country: { name: 'France' } },
]
const nativePost = () => [...new FormData(all('form')[0]).values()].filter(Boolean)

describe.each([
  { multiple: false, expanded: false },
  { multiple: false, expanded: true },
  { multiple: true, expanded: false },
  { multiple: true, expanded: true },
])('multiple: $multiple, expanded: $expanded', (shape) => {
  const one = (item) => (shape.multiple ? [item] : item)
  const drawChoice = (options, rest) => drawField(ChoiceType, { ...shape, ...options }, rest)

  test('nothing is preselected, and a choice is required', async () => {
    const { form, view } = drawChoice({ choices: sizes })
    expect(chosen()).toEqual([])
    expect(view.data).toEqual(shape.multiple ? [] : null)
    await form.validate()
    expect(messagesOf(form)).toEqual([REQUIRED])
  })

  test('a pick reaches the data and the post, and a reset takes it back', async () => {
    const { form, view } = drawChoice({ choices: sizes })
    await choose('Medium')
    expect(await form.submit()).toEqual({ valid: true, data: { x: one('m') } })
    expect([posted(form), nativePost()]).toEqual([['m'], ['m']])
    view.data = one('l')
    await flushPromises()
    expect(chosen()).toEqual(['Large'])
    form.reset()
    await flushPromises()
    expect(chosen()).toEqual([])
  })

  const falsy = { No: false, Zero: 0, Blank: '', Null: null }
  test.each(Object.entries(falsy))('keeps %s apart from the other falsy choices', async (label, value) => {
    const { form, view } = drawChoice({ choices: { ...falsy, One: 1 } }, { data: one(1) })
    if (shape.multiple) await choose('One')
    await choose(label)
    expect(view.data).toEqual(one(value))
    expect(chosen()).toEqual([label])
    expect(await form.validate()).toBe(shape.multiple || value === false || value === 0)
    form.reset({ x: one(value) })
    await flushPromises()
    expect(chosen()).toEqual([label])
  })

  test.each([[sizes], [{ Any: '', ...sizes }]])('data that is not offered stays, and says so (%#)', async (choices) => {
    const { form, view } = drawChoice({ choices, required: false }, { data: one('xl') })
    expect(chosen()).toEqual([])
    expect(await form.validate()).toBe(false)
    expect([view.data, messagesOf(form)]).toEqual([one('xl'), [UNKNOWN]])
    await choose('Small')
    expect([view.data, messagesOf(form)]).toEqual([one('s'), []])
  })

  test.each(['code', (city) => city.code])('records are matched by choiceValue, not identity', async (choiceValue) => {
    const own = { code: 'BER', loadedElsewhere: true }
    const { form, view } = drawChoice({ choices: loadCities(), choiceValue, choiceLabel: 'name' }, { data: one(own) })
    expect([chosen(), posted(form)]).toEqual([['Berlin'], ['BER']])
    expect(await form.submit()).toEqual({ valid: true, data: { x: one(own) } })
    await choose('Paris')
    expect([view.data].flat().at(-1)).toEqual(loadCities()[2])
  })

  test('a pick among choices without ids never passes to the one that takes its place', async () => {
    const choices = ref([{ name: 'A' }, { name: 'B' }])
    const { view } = drawChoice({ choices })
    await choose('B')
    choices.value = [{ name: 'B' }, { name: 'C' }]
    await flushPromises()
    expect([chosen(), view.data]).toEqual([['B'], one({ name: 'B' })])
  })

  test('markup stays text', () => {
    const markup = '<img src=x onerror="alert(1)">'
    drawChoice({ choices: { [markup]: { [markup]: markup } }, placeholder: markup, required: false })
    expect(offered()).toContain(markup)
    expect(all('img')).toEqual([])
  })

  test.each([{ Large: { disabled: true, 'data-n': 1 } }, (size) => size === 'l' && { disabled: true, 'data-n': 1 }])(
    'choiceAttr reaches one control',
    (choiceAttr) => {
      drawChoice({ choices: sizes, choiceAttr })
      expect(all('[data-n]:disabled').map(({ value }) => value)).toEqual(['l'])
    },
  )

  test('preferred choices come first, and are posted once', async () => {
    const { form, view } = drawChoice({ choices: sizes, preferredChoices: ['l'] })
    expect(offered().find(Boolean)).toBe('Large')
    await choose('Large')
    expect([view.data, posted(form), nativePost()]).toEqual([one('l'), ['l'], ['l']])
  })

  test('a choice that is listed twice leaves the values as they are', async () => {
    const { form, view } = drawChoice({ choices: { Popular: { Medium: 'm' }, All: sizes } })
    await choose('Medium')
    expect([view.data, posted(form)]).toEqual([one('m'), ['m']])
  })

  test('follows a reactive array', async () => {
    const choices = reactive(['a'])
    drawChoice({ choices })
    choices.push('b')
    await flushPromises()
    expect(offered().filter(Boolean)).toEqual(['a', 'b'])
  })
})

test.each([
  ['values', [1, 2], ['1', '2'], 2],
  ['labelled values', [1, 2].map((value) => ({ label: `No. ${value}`, value })), ['No. 1', 'No. 2'], 2],
  ['a set', new Set(['a', 'b']), ['a', 'b'], 'b'],
  ['a map', new Map([2030, 2020].map((year) => [year, year])), ['2030', '2020'], 2020],
  ['records under labels', { A: { id: 1 }, B: { id: 2 } }, ['A', 'B'], { id: 2 }],
  ['dates', { Then: new Date(0), Later: new Date(9) }, ['Then', 'Later'], new Date(9)],
  ['records without a name', [{ id: 4 }, { id: 5 }], ['4', '5'], { id: 5 }],
  ['names of prototypes', ['constructor', '__proto__'], ['constructor', '__proto__'], '__proto__'],
])('offers %s', async (_, choices, labels, second) => {
  const { view } = drawField(ChoiceType, { choices, expanded: true })
  expect(offered()).toEqual(labels)
  await choose(labels[1])
  expect(view.data).toEqual(second)
})

test('null among records leaves the others their ids', () => {
  drawField(ChoiceType, { choices: { Nowhere: null, Lyon: loadCities()[0] }, choiceValue: (city) => city.code })
  expect(all('option').map(({ value }) => value)).toEqual(['', 'LYS'])
})

test.each([
  { choices: loadCities(), groupBy: 'country.name' },
  { choices: loadCities(), groupBy: (city) => city.country.name },
  { choices: { France: ['Lyon', 'Paris'], Germany: { Berlin: 'b' } } },
  {
    choices: { France: { Lyon: loadCities()[0], Paris: loadCities()[2] }, Germany: { Berlin: loadCities()[1] } },
    choiceValue: (city) => `city-${city.id}`,
  },
])('draws groups (%#)', (options) => {
  drawField(ChoiceType, options)
  expect(all('optgroup').map((group) => [group.label, ...[...group.children].map(({ text }) => text)])).toEqual([
    ['France', 'Lyon', 'Paris'],
    ['Germany', 'Berlin'],
  ])
})

test('a select stays on the preferred option that was picked, so arrow keys go on from there', async () => {
  drawField(ChoiceType, { choices: sizes, preferredChoices: ['l'], required: false })
  await choose('Large')
  expect(byId('f_x').selectedIndex).toBe(1)
})

test('duplicatePreferredChoices: false offers each once', () => {
  const options = { choices: sizes, preferredChoices: (size) => size === 'l', duplicatePreferredChoices: false }
  drawField(ChoiceType, options, { data: 'l' })
  expect(all('option:not(:disabled)').map(({ text }) => text)).toEqual(['Large', 'Small', 'Medium'])
  expect(chosen()).toEqual(['Large'])
})

test.each([false, true])('the placeholder empties an optional choice (expanded: %s)', async (expanded) => {
  const { view } = drawField(
    ChoiceType,
    { choices: sizes, required: false, placeholder: 'Any', expanded },
    { data: 'xl' },
  )
  expect(chosen()).toEqual([])
  await choose('Any')
  expect([view.data, chosen()]).toEqual([null, ['Any']])
})

test('a required radio whose value is empty is not preselected', () => {
  drawField(ChoiceType, { choices: { Blank: '', A: 'a' }, expanded: true })
  expect(chosen()).toEqual([])
})

test('a select that is written by hand does not show its first option as chosen', () => {
  const template = `<FormRoot :form><template #choice_widget="{ control, vars }"><select v-bind="control">
    <option v-for="c in vars.choices" :value="c.value" :selected="c.selected">{{ c.label }}</option>
  </select></template></FormRoot>`
  drawField(ChoiceType, { choices: sizes }, { template })
  expect(byId('f_x').selectedIndex).toBe(-1)
})

test('min and max count the choices', async () => {
  const { form, view } = drawField(ChoiceType, { choices: sizes, multiple: true, min: 2, max: 2 }, { data: ['s'] })
  await form.validate()
  expect(messagesOf(form)).toEqual(['Choose at least 2 options.'])
  view.data.push('m', 'l')
  await flushPromises()
  expect(messagesOf(form)).toEqual(['Choose at most 2 options.'])
})

test('bad choices and data of the wrong shape are refused with the path', () => {
  const formOf = (options, x) => () =>
    useForm(defineType({ fields: { x: field(ChoiceType, options) } }), { data: { x } })
  expect(formOf({ choices: 'a,b' })).toThrow(/"x".*"choices" must be an array/)
  expect(formOf({ choices: sizes, multiple: true }, 's')).toThrow(/"x".*an array/)
})

test('any choice reads back as itself', () => {
  const value = fc.oneof(fc.constantFrom(null, '', 0, '0', false, true, 1, '1'), fc.string(), fc.integer())
  const property = fc.property(fc.uniqueArray(value, { minLength: 1 }), (choices) => {
    const { x } = useForm(defineType({ fields: { x: field(ChoiceType, { choices }) } })).children
    x.vars.choices.forEach(({ value }, index) => {
      x.value = value
      expect(x.data).toBe(choices[index])
      expect(x.vars.choices.filter(({ selected }) => selected).map(({ data }) => data)).toEqual([choices[index]])
    })
  })
  fc.assert(property, { seed: 38 })
})

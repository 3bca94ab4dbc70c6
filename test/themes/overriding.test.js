import { flushPromises } from '@vue/test-utils'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import * as library from 'vue-form-blocks'
import { all, byId, draw, names } from '../support/draw.js'
import { descriptionOf, faultsOfMarkup, groupsAround, nameOf } from './reading.js'
import { themes } from './themes.js'

const { CheckboxType, ChoiceType, CollectionType, defineType, field, HiddenType, RepeatedType, TextType } = library

const choices = { Small: 's', Large: 'l' }
const Address = defineType({ name: 'address', fields: { street: TextType } })
const fields = {
  email: library.EmailType,
  price: field(library.MoneyType, { currency: 'EUR' }),
  day: library.DateType,
  agreed: CheckboxType,
  size: field(ChoiceType, { choices, expanded: true }),
  address: Address,
  tags: field(CollectionType, { allowAdd: true, allowDelete: true, allowMove: true, defaultData: ['one'] }),
  secret: HiddenType,
  code: RepeatedType,
  save: library.SubmitType,
}

describe.each(themes)('$name', (theme) => {
  const isTable = theme.name === 'table'
  const inRows = (rows) => (isTable ? `<table><tbody>${rows}</tbody></table>` : rows)
  const drawWith = (content = '', only = fields, more) =>
    draw(defineType({ name: 'f', fields: only }), {
      template: `<FormRoot :form>${content}</FormRoot>`,
      plugin: { themes: [theme] },
      ...more,
    })
  const marked = () => all('[data-mine]').map((element) => element.dataset.mine)

  test.each([
    ['form_widget_simple', 'Widget', 'email price day address.street tags.0 secret code.first code.second'],
    ['form_widget_compound', 'Widget', ' address tags'],
    ['choice_widget_expanded', 'Widget', 'size'],
    ['button_widget', 'Widget', 'save'],
    ['form_row', 'Row', 'email price day agreed size address address.street tags tags.0 code.first code.second'],
    ['collection_entry_row', 'Row', 'tags.0'],
    ['collection_entry_remove', 'Remove', 'tags.0'],
    ['collection_add', 'Add', 'tags'],
    [
      'form_label',
      'Label',
      'email price day agreed size size.0 size.1 address address.street tags tags.0 code.first code.second',
    ],
  ])("lets the app's %s step in, around the stock one", (block, part, paths) => {
    const { wrapper } = drawWith()
    const stock = names()
    wrapper.unmount()
    drawWith(`<template #${block}="{ view }"><Form${part} :view :data-mine="view.path" /></template>`)
    expect(marked()).toEqual(paths.split(' '))
    expect(names()).toEqual(stock)
    expect(faultsOfMarkup()).toEqual([])
  })

  test('keeps the buttons beside an entry row that the app writes', () => {
    const row = isTable ? '<tr><td><FormWidget :view /></td></tr>' : '<FormWidget :view />'
    drawWith(`<template #collection_entry_row="{ view }">${row}</template>`, { tags: fields.tags })
    expect(all('button').map(nameOf)).toEqual(['Move Tags 1 up', 'Move Tags 1 down', 'Remove Tags 1', 'Add to Tags'])
    expect(faultsOfMarkup()).toEqual([])
  })

  test.each(Object.keys(fields))('puts what the call site gives on the one row of %s', (key) => {
    drawWith(inRows(`<FormRow :view="form.get('${key}')" class="wide" data-mine="row" />`))
    expect(marked()).toEqual(['row'])
    expect(all('.wide')).toEqual(all('[data-mine]'))
    expect(all('.wide')[0].querySelector(`[name^="f[${key}]"]`)).not.toBeNull()
    expect(faultsOfMarkup()).toEqual([])
  })

  test.each(['Widget', 'Label', 'Help', 'Errors', 'Summary', 'Add'])(
    'puts what the call site gives on Form%s',
    async (part) => {
      const tags = field(CollectionType, { allowAdd: true, help: 'Some help.' })
      const { form } = drawWith(`<Form${part} :view="form.get('tags')" class="wide" data-mine="it" />`, { tags })
      form.setErrors({ tags: 'No.' })
      await flushPromises()
      expect(marked()).toEqual(['it'])
      expect(all('.wide')).toEqual(all('[data-mine]'))
    },
  )

  test('names a group whose widget is placed without its row', () => {
    const size = field(ChoiceType, { choices, expanded: true, help: 'Some help.' })
    drawWith(`<FormWidget :view="form.get('size')" /><FormHelp :view="form.get('size')" />`, { size })
    const groups = groupsAround(byId('f_size_0'))
    expect(groups.map((group) => [nameOf(group), ...descriptionOf(group)])).toEqual([['Size', 'Some help.']])
  })

  test("names a group and an unlabelled control under the app's own label block", () => {
    const label =
      '<template #form_label="{ vars }"><label v-if="vars.label" :for="vars.id">{{ vars.label }}</label></template>'
    drawWith(label, { size: fields.size, query: field(TextType, { label: false }) })
    expect(groupsAround(byId('f_size_0')).map(nameOf)).toEqual(['Size'])
    expect(nameOf(byId('f_query'))).toBe('Query')
  })

  test('keeps the name and the description that the app gives a control', () => {
    const attr = { 'aria-label': 'Amount', 'aria-describedby': 'note' }
    drawWith('<p id="note">Net.</p>', { price: field(library.MoneyType, { label: false, currency: 'EUR', attr }) })
    expect([nameOf(byId('f_price')), ...descriptionOf(byId('f_price'))]).toEqual(['Amount', 'Net.', '€'])
  })

  test('gives a sub-form with no label no row, column or indent of its own', () => {
    drawWith('', { name: TextType, address: field(Address, { label: false }) })
    const classesAbove = (element) => (element ? [...classesAbove(element.parentElement), ...element.classList] : [])
    const layout = (id) => classesAbove(byId(id)).filter((name) => !/^fb-(fields|table)$/.test(name))
    expect(layout('f_address_street')).toEqual(layout('f_name'))
    expect(all('fieldset, legend')).toEqual([])
  })

  test('marks the label of what must be filled in, and nothing else', () => {
    drawWith('', { ...fields, day: field(library.DateType, { required: false }) })
    const labels = all('.required').map((label) => label.firstChild.textContent)
    expect(labels).toEqual(['Email', 'Price', 'Agreed', 'Size', 'Street', 'Tags 1', 'First', 'Second'])
  })

  test.each([{ labelAttr: { class: 'checkbox-switch' } }, { rowAttr: { class: ['form-switch'] } }])(
    'makes switches of checkboxes with %j',
    (asked) => {
      const sizes = field(ChoiceType, { choices, expanded: true, multiple: true, ...asked })
      drawWith('', { on: field(CheckboxType, asked), plain: CheckboxType, sizes })
      expect(all('[role=switch]').map(({ id }) => id)).toEqual(['f_on', 'f_sizes_0', 'f_sizes_1'])
    },
  )

  test('keeps the same inputs while errors, help and row attributes come and go', async () => {
    const on = ref(false)
    const live = {
      help: () => (on.value ? 'Some help.' : undefined),
      rowAttr: () => (on.value ? { class: 'on' } : undefined),
    }
    const only = Object.entries({ ...fields, bare: field(Address, { label: false }) }).map(([key, each]) => [
      key,
      field(each.type ?? each, { ...(each.type && each.options), ...live }),
    ])
    const { form } = drawWith('', Object.fromEntries(only))
    const inputs = all('input')
    on.value = true
    form.setErrors({ bare: 'No.', address: 'No.' })
    await form.validate()
    await flushPromises()
    expect(all('.on')).toHaveLength(only.length)
    expect(inputs.filter((input) => !input.isConnected)).toEqual([])
  })

  test('says that a control and a group are busy while they wait', async () => {
    const { form } = drawWith()
    let answer
    const slow = new Promise((resolve) => (answer = resolve))
    for (const key of ['email', 'size']) form.get(key).waitFor(slow)
    await flushPromises()
    expect(all('[aria-busy=true]').map(nameOf)).toEqual(['Email', 'Size'])
    answer()
    await flushPromises()
    expect(all('[aria-busy]')).toEqual([])
  })

  test.each([
    '<FormWidget :view="form" />',
    '<FormRow :view="form" />',
    `<FormRoot :form>${inRows('<FormRest :view="form" />')}</FormRoot>`,
    inRows('<FormRest :view="form" />'),
  ])("has room for the form's errors and token in %s", async (template) => {
    const { form } = drawWith('', fields, { template, options: { csrfToken: 'secret' } })
    form.setErrors({ '': 'Refused.' })
    await flushPromises()
    expect(all('[role=alert]').map((alert) => alert.textContent)).toEqual(['Refused.'])
    expect(names().filter((name) => name === 'f[_token]')).toHaveLength(1)
    // With no FormRoot the token can only be among the rows, where a browser's parser leaves a hidden input.
    expect(faultsOfMarkup()).toEqual(template.startsWith('<table>') ? ['input in tbody'] : [])
  })

  test.each(['', '<h2>Title</h2>'])('can be the theme of one sub-form or one field, after "%s"', (content) => {
    const only = { name: field(TextType, { theme }), address: field(Address, { theme }), other: TextType }
    drawWith(content, only, { plugin: {} })
    expect(names()).toEqual(['f[name]', 'f[address][street]', 'f[other]'])
    expect(faultsOfMarkup()).toEqual([])
  })
})

test("the stock input leaves the object that a type's control hook returned as it is", () => {
  const Frozen = defineType({ parent: TextType, control: (control) => Object.freeze({ ...control }) })
  draw(defineType({ fields: { code: Frozen } }))
  expect(byId('form_code').getAttribute('type')).toBe('text')
})

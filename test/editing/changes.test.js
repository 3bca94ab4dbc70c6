import { expect, test } from 'vitest'
import { computed, isProxy } from 'vue'
import { CheckboxType, ChoiceType, field, IntegerType, MoneyType, TextType } from 'vue-form-blocks'
import { byId, draw } from '../support/draw.js'
import { formOf, group, list, optional, sent } from '../support/forms.js'

const text = optional(TextType)
const owners = [
  { id: 1, name: 'One', team: 'a' },
  { id: 2, name: 'Two' },
]
const fields = {
  title: text,
  price: optional(MoneyType),
  company: optional(CheckboxType),
  vat: optional(TextType, { when: ({ parent }) => parent.data.company }),
  legacy: optional(TextType, { when: false }),
  home: optional(group({ city: text, zip: text })),
  contact: field(group({ phone: text }), { inheritData: true }),
  stock: optional(IntegerType, { propertyPath: 'stock.64' }),
  firstLink: optional(TextType, { propertyPath: 'links[0]' }),
  rows: list(group({ name: text })),
  owner: optional(ChoiceType, { choices: owners, choiceLabel: 'name' }),
  note: optional(TextType, { mapped: false }),
}
const saved = () => ({
  id: 7,
  title: 'Tea',
  price: '1.50',
  company: true,
  vat: 'DE1',
  legacy: 'old',
  home: { city: 'Oslo', zip: '1' },
  phone: '1',
  stock: { 64: 1, 70: 2 },
  links: ['a', 'b'],
  rows: [
    { id: 1, name: 'A' },
    { id: 2, name: 'B' },
  ],
  owner: owners[0],
})

const edits = [
  ['nothing', {}, {}],
  ['a field', { price: '2' }, { price: 2 }],
  ['an emptied field', { title: '' }, { title: null }],
  ['a field that became inactive', { company: false }, { company: false, vat: null }],
  ['a field of a sub-form', { home: { city: 'Rome' } }, { home: { city: 'Rome' } }],
  ['an emptied sub-form', { home: { city: '', zip: '' } }, { home: null }],
  ['a field that inherits the data', { contact: { phone: '2' } }, { phone: '2' }],
  ['a property path', { stock: '5' }, { stock: { 64: 5 } }],
  ['a property path through a list', { firstLink: 'c' }, { links: ['c', 'b'] }],
  [
    'an entry',
    { rows: [{}, { name: 'C' }] },
    {
      rows: [
        { id: 1, name: 'A' },
        { id: 2, name: 'C' },
      ],
    },
  ],
  ['an emptied list', { rows: [] }, { rows: [] }],
  ['a chosen record', { owner: '2' }, { owner: { id: 2, name: 'Two', team: null } }],
]

test.each(edits)('changes has %s, and patch puts it back', (_, typed, expected) => {
  const form = formOf(fields, saved())
  const changes = computed(() => form.changes)
  expect(changes.value).toEqual({})
  form.value = typed
  expect(changes.value).toEqual(expected)

  for (const draft of [form.changes, form.snapshot()]) {
    const again = formOf(fields, saved())
    again.patch(JSON.parse(JSON.stringify(draft)))
    expect([again.snapshot(), again.changes]).toEqual([form.snapshot(), expected])
  }
  form.reset()
  expect(changes.value).toEqual({})
})

test('changes leaves out unmapped fields and keys that are no field, and a sub-form has its own', () => {
  const form = formOf(fields, saved())
  form.value = { note: 'Hello', home: { zip: '2' } }
  form.data.id = 8
  expect([form.changes, form.children.home.changes]).toEqual([{ home: { zip: '2' } }, { zip: '2' }])
})

test('a sub-form that was null is new to the server, so its defaults are changes too', () => {
  const home = optional(group({ city: text, zip: text, country: field(TextType, { defaultData: 'NO' }) }))
  const form = formOf({ home }, { home: null })
  expect(form.changes).toEqual({})
  form.get('home.city').value = 'Oslo'
  expect(form.changes).toEqual({ home: { city: 'Oslo', country: 'NO' } })
})

test('of two fields that share a key, the active one is the change', () => {
  const variant = (kind, Type) => optional(Type, { propertyPath: 'value', when: ({ form }) => form.data.kind === kind })
  const shared = { kind: text, count: variant('count', IntegerType), tags: variant('tags', list(TextType).type) }
  const form = formOf(shared, { kind: 'count', value: 3 })
  form.children.kind.value = 'tags'
  expect(form.changes).toEqual({ kind: 'tags', value: [] })
})

test('patch leaves the text of other fields, fills one that it makes active, and changes nothing if it is refused', () => {
  const form = formOf(fields, { ...saved(), company: false })
  form.value = { price: '1,x', note: 'Hello' }
  form.patch({ vat: 'FR2', company: true })
  form.patch(null)
  expect(() => form.patch({ title: 'New', rows: 'x' })).toThrow(/wrong-shape at "rows"/)
  expect(form.value).toMatchObject({ title: 'Tea', price: '1,x', note: 'Hello', vat: 'FR2' })
})

test('no key of a patch reaches a prototype', () => {
  const form = formOf(fields, saved())
  form.patch(JSON.parse('{"__proto__":{"a":1},"home":{"__proto__":{"a":1}},"constructor":{"prototype":{"a":1}}}'))
  expect([{}.a, form.snapshot().a, form.snapshot().home.a]).toEqual([undefined, undefined, undefined])
})

test('a snapshot is what a submit gives, detached, and is tracked', async () => {
  const form = formOf(fields, saved())
  const { snapshot } = form
  const latest = computed(snapshot)
  const before = latest.value
  form.get('rows.0.name').value = 'C'
  expect([before.rows[0].name, isProxy(latest.value.rows), latest.value]).toEqual(['A', false, await sent(form)])
  expect(form.children.home.snapshot()).toEqual(saved().home)
})

test('validate focuses the first invalid field of its view, if it is asked to', async () => {
  const { form } = draw(group({ a: TextType, home: group({ b: text, c: TextType }) }))
  expect([await form.validate(), document.activeElement]).toEqual([false, document.body])
  expect([await form.children.home.validate({ focus: true }), document.activeElement]).toEqual([
    false,
    byId('form_home_c'),
  ])
  await form.validate({ focus: true })
  expect(document.activeElement).toBe(byId('form_a'))
})

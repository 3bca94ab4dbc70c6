import { expect, test, vi } from 'vitest'
import { flushPromises } from '@vue/test-utils'
import { defineRule } from 'vee-validate'
import { computed, reactive, ref } from 'vue'
import {
  CheckboxType,
  ChoiceType,
  CollectionType,
  DateType,
  defineType,
  field,
  IntegerType,
  RepeatedType,
  TextType,
  useForm,
} from 'vue-form-blocks'
import { errorsOf } from '../support/draw.js'

const formOf = (fields, data) => useForm(defineType({ fields }), { data })
const Address = defineType({ fields: { street: TextType } })
const toggle = field(CheckboxType, { required: false })

/** The data that is submitted, or else the errors. */
const sent = async (form) => (await form.submit()).data ?? errorsOf(form)

test('a constraint that counts its requests in a ref runs once, and again when what it compares changes', async () => {
  const requests = ref(0)
  const constraints = vi.fn(async (text, { form }) => {
    const { other } = form.data
    if (constraints.mock.calls.length > 9) return 'Endless'
    requests.value++
    await Promise.resolve()
    requests.value--
    return text !== other || 'Same'
  })
  const form = formOf({ other: TextType, own: field(TextType, { constraints }) }, { own: 'x', other: 'x' })
  expect([await sent(form), constraints.mock.calls.length]).toEqual([[['own', 'Same']], 1])
  form.data.other = 'y'
  await flushPromises()
  expect([errorsOf(form), constraints.mock.calls.length]).toEqual([[], 2])
})

test('a blank entry of an optional collection is checked, as it would be sent', async () => {
  const form = formOf({ places: field(CollectionType, { entryType: Address, required: false }) })
  form.children.places.add()
  expect(await sent(form)).toEqual([['places.0.street', 'This field is required.']])
})

test.each([{ mapped: false }, { propertyPath: 'secret' }])('a rule can name a field with %j', async (options) => {
  defineRule('confirmed', (value, [other]) => value === other || 'Differs')
  const form = formOf({
    password: field(TextType, options),
    again: field(TextType, { constraints: 'confirmed:@password' }),
  })
  for (const child of form) child.value = 'x'
  expect(await form.validate()).toBe(true)
})

test.each([
  ['assigned', (form) => (form.data = { ...form.data })],
  ['the baseline', (form) => form.reset({ ...form.data })],
])('what came as null stays so when a spread of the data is %s', async (_, use) => {
  const data = { address: null, tags: null }
  const form = formOf({ address: field(Address, { required: false }), tags: CollectionType }, data)
  use(form)
  expect(await sent(form)).toEqual(data)
})

test('assigning a spread of the data keeps what an inactive field holds', () => {
  const form = formOf({ on: toggle, vat: field(TextType, { when: ({ parent }) => parent.data.on }) }, { on: true })
  form.children.vat.value = 'DE1'
  for (const on of [false, true]) form.data = { ...form.data, on }
  expect(form.data.vat).toBe('DE1')
})

test('reactive data may hold refs', async () => {
  const data = reactive({ id: ref(3), title: ref('a'), tags: ref(['x']), address: { street: computed(() => 's') } })
  const form = formOf({ title: TextType, tags: CollectionType, address: Address }, data)
  expect(await sent(form)).toEqual({ id: 3, title: 'a', tags: ['x'], address: { street: 's' } })
})

test("a property path may lead into a later field's data", async () => {
  const fields = { city: field(TextType, { propertyPath: 'address.city' }), address: Address }
  const form = formOf(fields, { address: { street: 's', city: 'old' } })
  form.children.city.value = 'new'
  expect(await sent(form)).toEqual({ address: { street: 's', city: 'new' } })
})

const sizeWith = (amount, unit) =>
  defineType({
    fields: { amount: field(IntegerType, amount), unit: field(TextType, unit) },
    transformer: {
      toView: (text) => ({ amount: +text.split(' ')[0], unit: text.split(' ')[1] }),
      toData: ({ amount, unit }) => [amount, unit].filter(Boolean).join(' '),
    },
  })

test("a transformed sub-form submits its children's defaults", async () => {
  expect(await sent(formOf({ size: sizeWith({ defaultData: 1 }, { defaultData: 'kg' }) }))).toEqual({ size: '1 kg' })
})

test('a transformed sub-form follows a child that comes and goes', async () => {
  const form = formOf({ on: toggle, size: sizeWith({}, { when: ({ form }) => form.data.on }) }, { on: true })
  form.children.size.value = { amount: '2', unit: 'kg' }
  form.data.on = false
  expect((await sent(form)).size).toBe('2')
  form.data.on = true
  expect((await sent(form)).size).toBe('2 kg')
})

test('a chosen record may lead back to itself', async () => {
  const parent = { id: 1, children: [] }
  parent.children.push({ id: 2, parent })
  const form = formOf({ node: field(ChoiceType, { choices: [parent, ...parent.children] }) })
  form.children.node.value = '2'
  const { node } = await sent(form)
  expect([node.id, node.parent.children[0] === node, node.parent === parent]).toEqual([2, true, false])
})

test('collections of choices, selects and pairs can be rearranged through the live data', async () => {
  const picks = field(CollectionType, {
    entryType: ChoiceType,
    entryOptions: { choices: [1, 2], multiple: true, expanded: true },
  })
  const entryType = defineType({ fields: { picks, day: field(DateType, { widget: 'choice' }), pair: RepeatedType } })
  const rows = [
    { id: 1, picks: [[1], [2]], day: '2026-01-02', pair: 'a' },
    { id: 2, picks: [[1, 2]], day: '2026-03-04', pair: 'b' },
  ]
  const form = formOf({ rows: field(CollectionType, { entryType }) }, { rows: structuredClone(rows) })
  form.data.rows[0].picks[0].push(2)
  form.data.rows[0].picks.reverse()
  form.get('rows.0.day.day').value = '9'
  form.data.rows.reverse()
  expect((await sent(form)).rows).toEqual([rows[1], { id: 1, picks: [[2], [1, 2]], day: '2026-01-09', pair: 'a' }])
  form.reset()
  expect([form.dirty, await sent(form)]).toEqual([false, { rows }])
})

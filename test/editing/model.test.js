import { flushPromises, mount } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { computed, effectScope, isProxy, nextTick, ref, shallowRef, toRaw, useModel, watch } from 'vue'
import { ChoiceType, field, formPlugin, IntegerType, MoneyType, TextType, useForm } from 'vue-form-blocks'
import { byId, type } from '../support/draw.js'
import { formOf, group, list, optional, pathsInError } from '../support/forms.js'

const fields = { title: optional(TextType), price: optional(MoneyType) }
const linked = (model, given = fields) => formOf(given, undefined, { model })

/** A model that takes each write only when `arrive` is called, as a router does. */
function late(first, store = (value) => value) {
  const value = shallowRef(first)
  const queue = []
  const model = computed({ get: () => value.value, set: (next) => queue.push(next) })
  return { model, value, queue, arrive: () => (value.value = store(queue.shift())) }
}

test('an edit writes one new plain copy, and loading writes none', () => {
  const first = Object.freeze({ id: 1, title: 'Tea' })
  const model = ref(first)
  const written = vi.fn()
  watch(model, written, { flush: 'sync' })
  const form = linked(model)
  form.value = { title: 'Cups', price: '1.' }
  expect([written.mock.calls.length, isProxy(toRaw(model.value)), model.value]).toEqual([
    1,
    false,
    { id: 1, title: 'Cups', price: 1 },
  ])
  expect([form.children.price.value, form.dirty]).toEqual(['1.', true])
  form.reset()
  expect([model.value, form.dirty]).toEqual([{ ...first, price: null }, false])
})

test('works as the v-model of a component', async () => {
  const Editor = {
    props: ['modelValue'],
    emits: ['update:modelValue'],
    setup: (props) => ({ form: useForm(group(fields), { model: useModel(props, 'modelValue') }) }),
    template: '<FormRoot :form />',
  }
  const product = ref({ title: 'Tea' })
  mount(
    { components: { Editor }, setup: () => ({ product }), template: '<Editor v-model="product" />' },
    { attachTo: document.body, global: { plugins: [formPlugin] } },
  )
  for (const key of '12.5') await type('form_price', byId('form_price').value + key)
  product.value.title = 'Cups'
  await nextTick()
  expect([byId('form_title').value, byId('form_price').value]).toEqual(['Cups', '12.5'])
  expect(product.value).toEqual({ title: 'Cups', price: 12.5 })
})

describe('a change from outside', () => {
  test.each([
    ['by a new object', (model) => (model.value = { ...model.value, title: 'Cups' })],
    ['in place', (model) => (model.value.title = 'Cups')],
  ])('%s leaves the text and errors of other fields, and is not written back', async (_, change) => {
    const model = ref({ title: 'Tea', price: 1 })
    const form = linked(model)
    form.children.price.value = '1,x'
    await form.validate()
    change(model)
    const given = model.value
    await flushPromises()
    expect([form.value, pathsInError(form)]).toEqual([{ title: 'Cups', price: '1,x' }, ['price']])
    expect([model.value === given, form.changes.title]).toEqual([true, 'Cups'])
  })

  test('is not lost to an edit in the same tick', () => {
    const model = ref({ title: 'Tea' })
    const form = linked(model)
    model.value.title = 'Cups'
    form.children.price.value = '2'
    expect(model.value).toEqual({ title: 'Cups', price: 2 })
  })

  test('is in a submit of the same tick, also where the record is of a class', async () => {
    class Product {
      title = 'Tea'
    }
    const model = ref(new Product())
    const form = linked(model)
    model.value.title = 'Cups'
    expect((await form.submit()).data.title).toBe('Cups')
  })

  test.each([
    ['by a new object', (model) => (model.value = { ...model.value, price: 2 })],
    ['in place', (model) => (model.value.price = 2)],
  ])('%s, from an onEdit, is kept beside the edit', (_, change) => {
    const model = ref({ title: 'Tea', price: 1 })
    const form = formOf(fields, undefined, { model, onEdit: () => change(model) })
    form.children.title.value = 'Cups'
    expect([form.snapshot(), model.value]).toEqual(Array(2).fill({ title: 'Cups', price: 2 }))
  })

  test('leaves an entry that is still blank', () => {
    const model = ref({ tags: ['a'] })
    const form = linked(model, { ...fields, tags: list(TextType, { deleteEmpty: true }) })
    form.children.tags.add()
    model.value = { ...model.value, title: 'Cups' }
    expect(form.children.tags.value).toEqual(['a', ''])
  })

  test('moves entries with their errors', async () => {
    const model = ref({ rows: [{ title: 'B' }, { title: 'A' }] })
    const form = linked(model, { rows: list(group(fields)) })
    form.setErrors({ 'rows.0.title': 'Unknown' })
    model.value.rows.reverse()
    await nextTick()
    expect([form.data.rows[0].title, pathsInError(form)]).toEqual(['A', ['rows.1.title']])
  })

  test('to a value that the form once wrote shows too', () => {
    const model = ref({ title: '' })
    const form = linked(model)
    form.children.title.value = 'a'
    const undo = model.value
    form.children.title.value = 'ab'
    model.value = undo
    expect(form.data.title).toBe('a')
  })

  test('that is the first value is the baseline', () => {
    const model = ref()
    const form = linked(model)
    const first = (model.value = Object.freeze({ title: 'Tea' }))
    expect([form.data.title, form.dirty, model.value === first]).toEqual(['Tea', false, true])
  })
})

describe('a late echo', () => {
  const asQuery = (data) =>
    Object.fromEntries(Object.entries(data).flatMap(([key, value]) => (value === null ? [] : [[key, String(value)]])))

  test.each([
    ['as it was written', undefined],
    ['through a URL', asQuery],
    ['with a key added', (data) => ({ ...data, sort: 'name' })],
    ['with a key left out', ({ title }) => ({ title })],
  ])('%s loses no key', (_, store) => {
    const { model, queue, arrive } = late({}, store)
    const form = linked(model)
    form.children.price.value = '2.'
    for (const text of ['a', 'ab', 'a', 'ac']) form.children.title.value = text
    while (queue.length) {
      arrive()
      expect(form.value).toEqual({ title: 'ac', price: '2.' })
    }
  })

  test('shows what the model has made of another key', () => {
    const { model, arrive } = late({ page: 3 }, (data) => ({ ...data, page: 1 }))
    const form = linked(model, { ...fields, page: IntegerType })
    for (const text of ['a', 'ab']) form.children.title.value = text
    arrive()
    expect([form.data.title, form.data.page]).toEqual(['ab', 1])
  })
})

test('a lone item fills a multiple choice', () => {
  const model = ref({ tags: 'a' })
  const form = linked(model, { tags: field(ChoiceType, { choices: ['a', 'b'], multiple: true }) })
  expect(form.snapshot()).toEqual({ tags: ['a'] })
  model.value = { tags: 'b' }
  expect(form.snapshot()).toEqual({ tags: ['b'] })
})

test('a key that a URL repeats gives its first value to a field that holds one', () => {
  const model = ref({ title: ['Tea', 'Cups'] })
  const form = linked(model)
  expect(form.data.title).toBe('Tea')
  model.value = { price: ['1', null] }
  expect(form.value).toEqual({ title: '', price: '1.00' })
})

test('a write deep in a key that is no field reaches the model', async () => {
  const model = ref({ photos: [1] })
  linked(model).data.photos.push(2)
  await flushPromises()
  expect(model.value.photos).toEqual([1, 2])
})

test('a form that has ended lets go of its model', () => {
  const model = ref({ title: 'Tea' })
  const scope = effectScope()
  const form = scope.run(() => linked(model))
  scope.stop()
  model.value = { title: 'Cups' }
  expect(form.data.title).toBe('Tea')
})

test('what is no ref, and a model beside data, are refused', () => {
  expect(() => linked({ title: 'Tea' })).toThrow(/"model" must be a writable ref/)
  expect(() => formOf(fields, {}, { model: ref({}) })).toThrow(/in place of "data"/)
})

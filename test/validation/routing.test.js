import { flushPromises } from '@vue/test-utils'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { CollectionType, defineType, field, HiddenType, TextType, useForm } from 'vue-form-blocks'
import * as yup from 'yup'
import { z } from 'zod'
import { errorsOf } from '../support/draw.js'
import { remoteCheck } from '../support/remote.js'

const loose = (options) => field(TextType, { required: false, ...options })
const Item = defineType({ fields: { name: loose() } })
const at =
  (...paths) =>
  () =>
    paths.map((path) => ({ path, message: `at ${path}` }))

async function validated(fields, options) {
  const form = useForm(defineType({ fields }), options)
  await form.validate()
  return form
}

test.each([
  ['yup', yup.object({ items: yup.array(yup.object({ name: yup.string().min(2, 'Short') })) })],
  ['zod', z.object({ items: z.array(z.object({ name: z.string().min(2, 'Short') })) })],
  ['valibot', v.object({ items: v.array(v.object({ name: v.pipe(v.string(), v.minLength(2, 'Short')) })) })],
])('an error of %s goes to its entry, and moves and leaves with it', async (_, constraints) => {
  const data = { items: [{ name: 'ok' }, { name: 'x' }] }
  const form = await validated({ items: field(CollectionType, { entryType: Item }) }, { constraints, data })
  expect(errorsOf(form)).toEqual([['items.1.name', 'Short']])
  form.get('items').insert(0, { name: 'new' })
  expect(errorsOf(form)).toEqual([['items.2.name', 'Short']])
  await flushPromises()
  expect(errorsOf(form)).toEqual([['items.2.name', 'Short']])
  form.get('items').remove(2)
  expect(errorsOf(form)).toEqual([])
})

test('an error without a path stays on its sub-form or collection', async () => {
  const form = await validated({
    item: field(Item, { constraints: () => 'Item' }),
    tags: field(CollectionType, { constraints: yup.array().min(1, 'Tags') }),
  })
  expect(errorsOf(form)).toEqual([
    ['item', 'Item'],
    ['tags', 'Tags'],
  ])
})

test('hidden fields, inactive fields and unknown paths report on the root', async () => {
  const Inner = defineType({ fields: { ref: HiddenType, off: loose({ when: false }) } })
  const form = await validated({ inner: field(Inner, { constraints: at('off', 'nope', 'constructor', 'ref') }) })
  expect(form.errors.map(({ message }) => message)).toEqual(['at off', 'at nope', 'at constructor', 'at ref'])
  expect(form.allErrors).toEqual(form.errors)
})

test('errorBubbling hands an error to the parent, until the field is put right', async () => {
  const Inner = defineType({ fields: { a: field(TextType, { errorBubbling: true, requiredMessage: 'Give {label}' }) } })
  const form = await validated({ inner: Inner })
  expect(errorsOf(form)).toEqual([['inner', 'Give A']])
  form.data.inner.a = 'x'
  await flushPromises()
  expect(errorsOf(form)).toEqual([])
})

test('errorMapping sends a path, or the own errors, to another field', async () => {
  const errorMapping = { '.': 'a', matching: 'item.name' }
  const form = await validated({ a: loose(), item: Item }, { errorMapping, constraints: at('matching', '') })
  expect(errorsOf(form)).toEqual([
    ['a', 'at '],
    ['item.name', 'at matching'],
  ])
})

test('a path of the data finds its field under propertyPath and inheritData', async () => {
  const fields = { town: loose({ propertyPath: 'address.city' }), part: field(Item, { inheritData: true }) }
  expect(errorsOf(await validated(fields, { constraints: at('name', 'address.city') }))).toEqual([
    ['town', 'at address.city'],
    ['part.name', 'at name'],
  ])
})

test('an index counts the entries that are submitted', async () => {
  const tags = field(CollectionType, { deleteEmpty: true, constraints: at('1') })
  expect(errorsOf(await validated({ tags }, { data: { tags: ['a', '', 'b'] } }))).toEqual([['tags.2', 'at 1']])
})

test('the order does not depend on which check answers first', async () => {
  const { check, calls } = remoteCheck()
  const type = defineType({ fields: { a: field(TextType, { constraints: check }), b: TextType } })
  const form = useForm(type, { data: { a: 'x' }, constraints: at('a') })
  form.validate()
  await calls[0].answer('Own')
  expect(form.allErrors).toEqual([
    { path: 'a', message: 'Own', source: 'constraint' },
    { path: 'a', message: 'at a', source: 'constraint' },
    { path: 'b', message: 'This field is required.', source: 'required' },
  ])
})

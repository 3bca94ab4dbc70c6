import { expect, test, vi } from 'vitest'
import { CollectionType, defineType, field, TextType, UrlType, useForm } from 'vue-form-blocks'
import { errorsOf } from '../support/draw.js'

test("a submit gives each type's output, the inner ones and the parents' first, and the form keeps its data", async () => {
  const Upper = defineType({ parent: TextType, output: (text) => text.toUpperCase() })
  const Loud = defineType({ parent: Upper, output: (text) => `${text}!x` })
  const type = defineType({
    fields: {
      words: field(CollectionType, { entryType: Loud }),
      city: field(Upper, { propertyPath: 'address.city' }),
      empty: field(Upper, { required: false }),
      gone: field(Upper, { when: false }),
    },
    output: (data) => ({ wrapped: data }),
  })
  const onSubmit = vi.fn()
  const form = useForm(type, { data: { words: ['a'], address: { city: 'b' }, gone: 'c' }, onSubmit })
  const { data } = await form.submit()
  expect(data).toEqual({ wrapped: { words: ['A!x'], address: { city: 'B' }, empty: null } })
  expect(onSubmit.mock.calls[0][0]).toBe(data)
  expect(form.snapshot()).toEqual({ words: ['a'], address: { city: 'b' }, empty: null })
})

test('with lazyEntry, the type of the entries is not looked into before there is one', () => {
  const fields = vi.fn(() => ({ name: TextType }))
  const Lazy = defineType({ parent: CollectionType, lazyEntry: true, options: { entryType: defineType({ fields }) } })
  // It is not drawn, as the development check of block names does look into some entries.
  const form = useForm(defineType({ fields: { list: Lazy } }))
  expect(form.vars.multipart).toBeFalsy()
  expect(fields).not.toHaveBeenCalled()
  expect(form.get('list').add({ name: 'a' }).data).toEqual({ name: 'a' })
})

test('in a propertyPath that is a list, a key may hold a dot', async () => {
  const constraints = () => ({ message: 'No.', path: ['a.b'] })
  const type = defineType({ fields: { dotted: field(TextType, { propertyPath: ['a.b'] }) }, options: { constraints } })
  const form = useForm(type, { data: { 'a.b': 'x' } })
  form.get('dotted').value += 'y'
  await form.validate()
  expect([form.snapshot(), errorsOf(form)]).toEqual([{ 'a.b': 'xy' }, [['dotted', 'No.']]])
})

test.each([
  ['wss://example.org', true],
  ['mailto:ada@example.org', true],
  ['two words', false],
])('with any protocol allowed, %s is an address: %s', async (data, valid) => {
  expect(await useForm(UrlType, { protocols: 'any', data }).validate()).toBe(valid)
})

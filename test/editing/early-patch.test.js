// A draft that is put back before its record has come.
import { expect, test } from 'vitest'
import { ref } from 'vue'
import { CheckboxType, field, MoneyType, TextType } from 'vue-form-blocks'
import { formOf, group, list, optional } from '../support/forms.js'

const text = optional(TextType)
const fields = {
  title: text,
  slug: optional(TextType, { derive: ({ parent }) => parent.data.title?.toLowerCase() }),
  price: optional(MoneyType),
  listed: optional(CheckboxType),
  home: optional(group({ city: text, zip: text })),
  contact: field(group({ phone: text }), { inheritData: true }),
  tags: list(TextType),
  rows: list(group({ name: text })),
}
const record = {
  id: 1,
  title: 'Tea',
  slug: 'tea',
  price: 2,
  listed: true,
  home: { city: 'Oslo', zip: '1' },
  phone: '1',
  tags: ['a', 'b'],
  rows: [
    { id: 1, name: 'A' },
    { id: 2, name: 'B' },
  ],
}

function waiting(draft) {
  const data = ref()
  const form = formOf(fields, data, { keepEdits: true, onSubmit() {} })
  form.patch(draft)
  return { form, data }
}

test.each([
  [{}],
  [{ title: 'Cups', slug: 'cups' }],
  [{ price: null, listed: false, phone: null }],
  [{ home: { zip: null } }],
  [{ home: null }],
  [{ tags: ['b', 'c'] }],
  [{ tags: [] }],
  [{ rows: [{ id: 2, name: null }, { name: 'C' }] }],
])('%j gives the same changes as after it', (draft) => {
  const { form, data } = waiting(draft)
  data.value = record
  expect(form.changes).toEqual(draft)
  form.reset()
  expect(form.snapshot()).toEqual(record)
})

test('what was typed over it stays', () => {
  const { form, data } = waiting({ title: 'Cups', price: 3 })
  form.value = { title: 'Pots', price: '3,x' }
  data.value = record
  expect(form.value).toMatchObject({ title: 'Pots', slug: 'pots', price: '3,x' })
})

test.each([
  ['there is none', null, () => {}],
  ['it was discarded', { title: 'Cups', tags: [] }, (form) => form.reset()],
  ['it was submitted', { title: 'tea' }, (form) => form.submit()],
])('the record shows as it is if %s', async (_, draft, act) => {
  const { form, data } = waiting(draft)
  await act(form)
  data.value = record
  expect([form.snapshot(), form.dirty]).toEqual([record, false])
})

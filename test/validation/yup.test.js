import { expect, test, vi } from 'vitest'
import { defineType, TextType, useForm } from 'vue-form-blocks'
import { lazy, object, string } from 'yup'
import { errorsOf } from '../support/draw.js'

test("one form's data never reaches the check of another", async () => {
  const seen = []
  const constraints = object({ a: string().test((_, { originalValue }) => seen.push(originalValue) > 0) })
  for (const a of ['first', 'second'])
    await useForm(defineType({ fields: { a: TextType } }), { constraints, data: { a } }).validate()
  expect(seen).toEqual(['first', 'second'])
})

test.each([
  ['beside its own tests', (check) => string().min(1).test('email', 'Taken', check)],
  ['behind a condition', (check) => string().when([], (_, schema) => schema.test('free', 'Taken', check))],
  ['behind lazy', (check) => lazy(() => string().test('free', 'Taken', check))],
  [
    'that is named and set like one of its own',
    (check) => string().test({ name: 'min', skipAbsent: true, message: 'Taken', test: check }),
  ],
])('an async test %s runs once', async (_, schemaWith) => {
  const check = vi.fn(async () => false)
  const form = useForm(TextType, { data: 'a', constraints: schemaWith(check) })
  await form.validate()
  expect([errorsOf(form), check.mock.calls.length]).toEqual([[['', 'Taken']], 1])
})

test('messages name the label, and the schema stays as it was', async () => {
  const constraints = string()
    .min(3)
    .when([], (_, schema) => schema.matches(/\d/, '${label} needs a digit'))
  const form = useForm(TextType, { label: 'Code', data: 'a', constraints })
  await form.validate()
  expect(form.errors.map(({ message }) => message)).toEqual([
    'Code must be at least 3 characters',
    'Code needs a digit',
  ])
  expect(constraints.spec.label).toBeUndefined()
})

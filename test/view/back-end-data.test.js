import { describe, expect, test } from 'vitest'
import { ChoiceType, field, FileType, IntegerType, TextType } from 'vue-form-blocks'
import { formOf, group, list, optional, plain, sent } from '../support/forms.js'

const Address = group({ street: TextType })

test.each([
  ['a sub-form', optional(Address), [], null],
  ['a sub-form', optional(Address), '', null],
  ['a collection', list(TextType), '', []],
  ['a collection', list(TextType), {}, []],
  ['a multiple choice', optional(ChoiceType, { choices: ['a'], multiple: true }), '', []],
  ['several files', optional(FileType, { multiple: true }), '', []],
])('%s takes as empty what PHP sends for that: %#', async (_, it, given, expected) => {
  const form = formOf({ it }, { it: given })
  expect([await sent(form), form.dirty]).toEqual([{ it: expected }, false])
  form.data.it = given
  expect(form.dirty).toBe(false)
})

test('a whole form, and an entry, may come as an empty array', async () => {
  const form = formOf({ rows: list(Address) }, [])
  form.data.rows.push([])
  form.get('rows.0.street').value = 'High Street'
  expect(await sent(form)).toEqual({ rows: [{ street: 'High Street' }] })
})

describe('fields that share a key', () => {
  const variant = (kind, Type, options) =>
    field(Type, { propertyPath: 'value', when: ({ parent }) => parent.data.kind === kind, ...options })
  const fields = {
    text: variant('text', TextType),
    many: variant('many', ChoiceType, { choices: ['a'], multiple: true }),
    place: variant('place', Address),
    count: variant('count', IntegerType),
    kind: TextType,
  }
  const records = [
    { kind: 'text', value: 'a' },
    { kind: 'many', value: ['a'] },
    { kind: 'place', value: { street: 's' } },
  ]

  test.each(records)('each take the shape that is theirs: $kind', async (record) => {
    expect(await sent(formOf(fields, record))).toEqual(record)
    for (const other of records) {
      const form = formOf(fields, other)
      form.data = record
      expect(plain(form.data)).toEqual(record)
    }
  })

  test('also through sub-forms that inherit the data', async () => {
    const part = (kind, value) =>
      field(group({ value }), { inheritData: true, when: ({ form }) => form.data.kind === kind })
    const form = formOf({ kind: TextType, a: part('text', TextType), b: part('place', Address) }, records[2])
    expect(await sent(form)).toEqual(records[2])
  })

  test('an inactive one keeps its text through an assignment', () => {
    const form = formOf(fields, { kind: 'text', value: 'typed' })
    form.data = { kind: 'count', value: 3 }
    form.data.kind = 'text'
    expect(form.data.value).toBe('typed')
  })

  test('data that none of them takes is still refused', () => {
    const { text, count, kind } = fields
    expect(() => formOf({ text, count, kind }, { kind: 'text', value: {} })).toThrow(/wrong-shape at "text"/)
  })
})

import { flushPromises } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { CheckboxType, CollectionType, defineType, field, IntegerType, TextType, useForm } from 'vue-form-blocks'
import { typeFromSchema } from 'vue-form-blocks/yup'
import { array, lazy, number, object, ref, string, tuple } from 'yup'
import { all, draw, errorsOf } from '../support/draw.js'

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

const may = (constraints, Type = TextType, options = {}) => field(Type, { required: false, constraints, ...options })
const listOf = (fields) => field(CollectionType, { entryType: defineType({ fields }) })

async function checked(fields, data, constraints) {
  const form = useForm(defineType({ fields }), { data, constraints })
  await form.validate()
  return form
}

describe("a field's own schema", () => {
  const neededIf = (key, is) => string().when(key, { is, then: (schema) => schema.required('No') })

  test.each([
    ['when', neededIf('a', 'x'), null],
    ['ref', string().notOneOf([ref('a')], 'No'), 'x'],
    ['this.parent', string().test('other', 'No', (b, { parent }) => b !== parent.a), 'x'],
    ['a copy of this.parent', string().test('other', 'No', (b, { parent }) => b !== { ...parent }.a), 'x'],
    ['this.parent after an await', string().test('other', 'No', async (b, { parent }) => (await b) !== parent.a), 'x'],
    ['lazy', lazy((_, { parent }) => (parent.a === 'x' ? string().required('No') : string())), null],
  ])('sees its siblings by %s, also in an entry, and follows them', async (_, schema, b) => {
    const fields = { a: TextType, b: may(schema) }
    const form = await checked(
      { ...fields, rows: listOf(fields) },
      {
        a: 'y',
        b,
        rows: [
          { a: 'x', b },
          { a: 'y', b },
        ],
      },
    )
    expect(errorsOf(form)).toEqual([['rows.0.b', 'No']])
    form.data.a = 'x'
    form.data.rows[0].a = 'y'
    await flushPromises()
    expect(errorsOf(form)).toEqual([['b', 'No']])
  })

  test('sees an unmapped sibling, a key with no field, and into a sub-form', async () => {
    const fields = {
      company: may(undefined, CheckboxType, { mapped: false, defaultData: true }),
      range: defineType({ fields: { low: IntegerType } }),
      vat: may(neededIf('company', true)),
      reason: may(neededIf('id', 7)),
      high: may(number().min(ref('range.low')), IntegerType),
    }
    expect(errorsOf(await checked(fields, { id: 7, range: { low: 5 }, high: 4 }))).toEqual([
      ['vat', 'No'],
      ['reason', 'No'],
      ['high', 'High must be greater than or equal to 5'],
    ])
  })

  test("sees an empty sibling as that one's own schema does", async () => {
    const fields = {
      a: may(),
      b: may(string().nullable()),
      c: may(neededIf('a', undefined)),
      d: may(neededIf('b', null)),
    }
    expect(errorsOf(await checked(fields))).toEqual([
      ['c', 'No'],
      ['d', 'No'],
    ])
  })

  test.each([
    [TextType, string(), (name) => name, (entry) => entry],
    [defineType({ fields: { name: TextType } }), object(), (name) => ({ name }), (entry) => entry.name],
  ])("has the list as its parent if it is an entry's (%#)", async (entryType, schema, item, nameOf) => {
    const isFirst = (own, { parent }) =>
      parent.filter((each) => nameOf(each) === nameOf(own)).length === 1 && parent.includes(own)
    const list = field(CollectionType, {
      entryType,
      entryOptions: { constraints: schema.test('once', 'Twice', isFirst) },
    })
    const form = await checked({ list }, { list: ['a', 'b', 'a'].map(item) })
    expect(errorsOf(form)).toEqual([
      ['list.0', 'Twice'],
      ['list.2', 'Twice'],
    ])
    form.get('list').remove(2)
    await flushPromises()
    expect(errorsOf(form)).toEqual([])
  })

  test('does not run again for a sibling that it did not read', async () => {
    const run = vi.fn((_, { parent }) => parent.a === 'x')
    const form = await checked({ a: TextType, b: may(string().test(run)), c: TextType }, { a: 'x', c: 'x' })
    form.data.c = 'y'
    await flushPromises()
    expect(run).toHaveBeenCalledOnce()
  })
})

describe('nullable', () => {
  test('gets null on a field, in a form, and as a condition leaves it', async () => {
    const orNull = string().nullable().defined()
    const constraints = object({
      c: string().when('b', { is: null, then: () => orNull }),
      d: orNull.when('b', { is: null, then: () => string() }),
      e: string().when('mode', { is: 'loose', then: () => orNull, otherwise: (schema) => schema.required() }),
      b: orNull,
      mode: string().default('loose'),
    })
    const fields = { a: may(orNull), b: may(), c: may(), d: may(), e: may() }
    expect(errorsOf(await checked(fields, {}, constraints))).toEqual([])
  })

  test('what typeFromSchema submits passes its schema', async () => {
    const email = string()
      .nullable()
      .when('phone', { is: null, then: (schema) => schema.required('No') })
    const schema = object({ phone: string().nullable(), email })
    const form = useForm(typeFromSchema(schema))
    await form.submit()
    expect([errorsOf(form), form.get('email').vars.required]).toEqual([[['email', 'No']], true])
    form.data.phone = '1'
    expect(schema.isValidSync((await form.submit()).data)).toBe(true)
  })
})

test("a form's schema names fields by their labels, unless it has its own", async () => {
  const short = string().min(3, '${path} is short')
  const constraints = object({
    rows: array(object({ unitName: short, b: short.label('Own'), c: lazy(() => short) })),
    tags: array(short),
    pair: tuple([short]),
    sub: object().when([], () => object({ a: short.test('free', '${label} is taken', async () => false) })),
  })
  const fields = {
    rows: listOf({ unitName: TextType, b: TextType, c: field(TextType, { label: 'Third' }) }),
    tags: CollectionType,
    pair: CollectionType,
    sub: defineType({ fields: { a: TextType } }),
  }
  const data = { rows: [{ unitName: 'x', b: 'x', c: 'x' }], tags: ['xxx', 'x'], pair: ['x'], sub: { a: 'xxx' } }
  expect((await checked(fields, data, constraints)).allErrors.map(({ message }) => message)).toEqual([
    'Unit name is short',
    'Own is short',
    'Third is short',
    'Tags 2 is short',
    'Pair 1 is short',
    'A is taken',
  ])
})

test.each([
  [{ key: 'Needs {n}', values: { n: 3 } }, 'Needs 3'],
  [{ id: 'too.short', values: { n: 3 } }, 'too.short'],
  [{ id: 'too.short', defaultMessage: 'Needs {n}', values: { n: 3 } }, 'Needs 3'],
  [{ message: 'Needs {n}', params: { n: 3 } }, 'Needs 3'],
  ...[{}, { key: 5 }, { key: { a: 1 } }, { other: 'x', one: 1 }, [], null, 5, () => 'x'].map((said) => [
    said,
    'This value is not valid.',
  ]),
])('the message %j is drawn', async (said, shown) => {
  const { form } = draw(defineType({ fields: { a: may(string().min(3, () => said)) } }), {
    options: { data: { a: 'x' } },
  })
  await form.validate()
  await flushPromises()
  expect(all('#form_a_errors').map(({ textContent }) => textContent)).toEqual([shown])
})

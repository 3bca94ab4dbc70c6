import { describe, expect, test, vi } from 'vitest'
import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
import * as z from 'zod'
import { draw, errorsOf, names } from '../../support/draw.js'
import { fill, formFor, object, outcomeOf, text, typeOf } from './forms.js'

const ref = (name) => ({ $ref: `#/$defs/${name}` })
const range = (length) => [...Array(length).keys()]

/** A schema whose key `a` starts a chain of definitions, each made of a reference to the next. */
const chain = (length, link) => ({
  ...object({ a: ref(0) }, ['a']),
  $defs: { ...range(length).map((index) => link(ref(index + 1))), [length]: text },
})

describe('references', () => {
  const age = { type: 'integer' }

  test.each([
    ['a pointer with escapes', { $ref: '#/$defs/a~1b%20c' }, { $defs: { 'a/b c': age } }],
    ['a pointer through a list', { $ref: '#/$defs/list/allOf/0' }, { $defs: { list: { allOf: [age] } } }],
    ['an anchor', { $ref: '#age' }, { $defs: { x: { ...age, $anchor: 'age' } } }],
    ["draft 7's anchor", { $ref: '#age' }, { definitions: { x: { ...age, $id: '#age' } } }],
    [
      'an id',
      { $ref: 'age.json' },
      { $id: 'https://example.org/a/root.json', $defs: { x: { ...age, $id: '/a/age.json' } } },
    ],
    ['a pointer inside an id', { $id: 'urn:x:inner', $ref: '#/$defs/n', $defs: { n: age } }, { $defs: { n: text } }],
    ['a dynamic anchor', { $dynamicRef: '#age' }, { $defs: { x: { ...age, $dynamicAnchor: 'age' } } }],
  ])('%s is followed', (_, a, rest) => {
    expect(typeOf(formFor({ ...object({ a }), ...rest }).get('a'))).toBe('integer')
  })

  test('point into the document, and neither it nor the schema is changed', () => {
    const frozen = (value) => JSON.parse(JSON.stringify(value), (_, each) => Object.freeze(each))
    const document = frozen({ openapi: '3.1.0', components: { schemas: { Age: age } } })
    const schema = frozen({
      ...object({ a: { $ref: '#/components/schemas/Age' }, b: ref('own') }),
      $defs: { own: text },
    })
    expect([...formFor(schema, undefined, { document })].map(typeOf)).toEqual(['integer', 'text'])
  })

  test.each(['#/$defs/gone', 'https://example.org/other.json', '#/constructor', '#/__proto__', '#/type', '#%'])(
    '%s is refused with its path, even in an optional part',
    ($ref) => {
      const schema = object({ lines: { type: 'array', items: object({ tax: { $ref } }) } })
      expect(() => typeFromJsonSchema(schema)).toThrow(`no-such-reference at "lines.*.tax": The reference "${$ref}"`)
    },
  )

  test('in OpenAPI, a read-only key is not required of a request', async () => {
    const schema = object({ id: { ...text, readOnly: true } }, ['id'])
    expect(await outcomeOf(formFor(schema, undefined, { document: { openapi: '3.0.3' } }))).toEqual({})
    expect(await outcomeOf(formFor(schema))).toEqual([['id', 'This field is required.']])
  })
})

describe('a schema with no end', () => {
  const circular = object({}, ['a'])
  circular.properties.a = circular

  test.each([
    ['a loop', { ...object({ a: ref('b') }), $defs: { b: ref('c'), c: ref('b') } }, /at "a".*lead back/],
    ['a loop through a union', object({ a: { anyOf: [text, { $ref: '#/properties/a' }] } }), /at "a".*lead back/],
    [
      'an object that requires itself',
      object({ a: object({ b: { $ref: '#' } }, ['b']) }, ['a']),
      /at "a\.b.*requires itself/,
    ],
    ['a circular object', circular, /at "a".*requires itself/],
    ['a long chain', chain(20_000, (next) => next), /at "a".*too many others/],
    ['references that multiply', chain(40, (next) => ({ allOf: [next, next] })), /at "a".*multiply/],
    [
      'objects that multiply',
      chain(40, (next) => object({ l: next, r: { ...next } }, ['l', 'r'])),
      /at "a\.l\.l.*100,000 views/,
    ],
    ['deep objects', chain(5000, (next) => object({ a: next }, ['a'])), /too-deep at "a\.a\./],
  ])('is refused: %s', (_, schema, message) => {
    expect(() => typeFromJsonSchema(schema)).toThrow(message)
  })

  test('opens with one level of its optional parts, however many they are', async () => {
    const links = (next) => Object.fromEntries(range(12).map((index) => [`k${index}`, { ...next }]))
    const schema = chain(30, (next) => object({ name: text, list: { type: 'array', items: next }, ...links(next) }))
    const template = '<FormRoot :form><template #_form_a_k1_k2_k3_k4_name_row /></FormRoot>'
    const { form } = draw(typeFromJsonSchema(schema), { template })
    expect(names()).toEqual(['form[a][name]'])
    form.get('a.k3').add()
    expect(await outcomeOf(fill(form, { 'a.k3.name': 'x' }))).toEqual({ a: { k3: { name: 'x' } } })
  })
})

describe('keys', () => {
  const schemaOf = (keys, required = []) =>
    object(Object.fromEntries(keys.map((key) => [key, { ...text, minLength: 2 }])), required)

  test('with dots, brackets and spaces stay as they are, and so do names that every object has', async () => {
    const keys = ['a.b', 'a_b', 'a[b]', 'a b', '', 'constructor', 'toString', 'x.__proto__.y', '0']
    const form = formFor(schemaOf(keys, keys))
    for (const view of form) view.value = 'x'
    expect(await outcomeOf(form)).toEqual([...form].map(({ path }) => [path, 'Enter at least 2 characters.']))
    for (const view of form) view.value = 'xy'
    expect(await outcomeOf(form)).toEqual(Object.fromEntries(keys.map((key) => [key, 'xy'])))
    form.setErrors({ 'a.b': 'Taken.' })
    expect(errorsOf(form)).toEqual([['a_b_', 'Taken.']])
  })

  test.each([[[]], [['__proto__']]])(
    '__proto__ is data like any other, and is checked (required: %j)',
    async (required) => {
      const schema = object(
        Object.fromEntries([['__proto__', object({ polluted: { ...text, default: 'yes' } })]]),
        required,
      )
      const json = '{"__proto__":{"polluted":"x"}}'
      expect(JSON.stringify(await outcomeOf(formFor(schema, JSON.parse(json))))).toBe(json)
      expect((await formFor(schema, JSON.parse('{"__proto__":{"polluted":1}}')).submit()).valid).toBe(false)
      expect({}.polluted).toBeUndefined()
    },
  )
})

describe('patterns', () => {
  test.each([
    ['^\\_\\-\\:$', '_-:', '_-'],
    ['^[\\w-.]+$', 'a-b.c', 'a b'],
    ['^{\\d{2}}$', '{12}', '12'],
    ['\\A\\p{Lu}\\z', 'É', 'é'],
  ])('%s, which is written for a lenient engine, takes %s and refuses %s', async (pattern, good, bad) => {
    const form = formFor(object({ a: { ...text, pattern } }))
    expect(await outcomeOf(fill(form, { a: good }))).toEqual({ a: good })
    expect((await fill(form, { a: bad }).submit()).valid).toBe(false)
  })

  test('one that cannot be read is warned of', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    expect(await outcomeOf(formFor(object({ a: { ...text, pattern: 'a++' } }), { a: 'b' }))).toEqual({ a: 'b' })
    expect(warn.mock.calls).toEqual([[expect.stringContaining('unreadable-pattern at "a"')]])
    warn.mockRestore()
  })
})

test.each([
  [undefined, /Expected a JSON Schema/],
  ['{}', /Parse a text first/],
  [z.object({}), /use typeFromSchema/],
  [{ openapi: '3.1.0' }, /whole OpenAPI document/],
])('what is no JSON Schema is refused (%#)', (given, message) => {
  expect(() => typeFromJsonSchema(given)).toThrow(message)
})

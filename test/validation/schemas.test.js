import { toTypedSchema } from '@vee-validate/zod'
import { scope, type as ark } from 'arktype'
import { Effect, Schema as S, SchemaGetter } from 'effect'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { CollectionType, defineType, field, TextType, useForm } from 'vue-form-blocks'
import * as yup from 'yup'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { errorsOf } from '../support/draw.js'

const REQUIRED = 'This field is required.'
const may = (Type = TextType) => field(Type, { required: false })
const formType = (fields) => defineType({ fields })

async function checked(fields, constraints, data) {
  const form = useForm(formType(fields), { constraints, data })
  await form.validate()
  return errorsOf(form)
}

const pathsInError = async (...given) => (await checked(...given)).map(([path]) => path)

const zodWords = (z) => ({
  text: z.string().min(2),
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.nullable(),
  nullish: (schema) => schema.nullish(),
  defaulted: (schema) => schema.default('xx'),
  object: (shape) => z.object(shape),
  list: (entry) => z.array(entry),
  literal: (value) => z.literal(value),
  union: (...branches) => z.union(branches),
  refine: (schema, passes, key) => schema.refine(passes, { path: [key] }),
  later: (schema, passes) => schema.refine(passes),
})

/** ArkType says on the key that it is optional. */
const arkOptional = (schema) => [schema, '?']

/** The same words in each library. Every text needs two characters. */
const LIBRARIES = {
  yup: {
    text: yup.string().min(2).defined(),
    optional: (schema) => schema.optional().default(undefined),
    nullable: (schema) => schema.nullable(),
    nullish: (schema) => schema.notRequired(),
    defaulted: (schema) => schema.default('xx'),
    object: (shape) => yup.object(shape),
    list: (entry) => yup.array(entry),
    literal: (value) => yup.string().oneOf([value]),
    union: (...branches) => yup.lazy(({ kind }) => branches.find((each) => each.fields.kind.isValidSync(kind))),
    refine: (schema, passes, path) => schema.test((data, { createError }) => passes(data) || createError({ path })),
    later: (schema, passes) => schema.test(passes),
  },
  'zod 3': zodWords(z3),
  'zod 4': zodWords(z),
  'zod/mini': {
    ...zodWords(z),
    text: mini.string().check(mini.minLength(2)),
    optional: mini.optional,
    nullable: mini.nullable,
    nullish: mini.nullish,
    defaulted: (schema) => mini._default(schema, 'xx'),
    object: mini.object,
    list: mini.array,
    refine: (schema, passes, key) => schema.check(mini.refine(passes, { path: [key] })),
    later: (schema, passes) => schema.check(mini.refine(passes)),
  },
  valibot: {
    text: v.pipe(v.string(), v.minLength(2)),
    optional: v.optionalAsync,
    nullable: v.nullableAsync,
    nullish: v.nullishAsync,
    defaulted: (schema) => v.optional(schema, 'xx'),
    object: v.objectAsync,
    list: v.arrayAsync,
    literal: v.literal,
    union: (...branches) => v.unionAsync(branches),
    refine: (schema, passes, key) => v.pipeAsync(schema, v.forward(v.check(passes), [key])),
    later: (schema, passes) => v.pipeAsync(schema, v.checkAsync(passes)),
  },
  ArkType: {
    text: ark('string >= 2'),
    optional: arkOptional,
    nullable: (schema) => schema.or('null'),
    nullish: (schema) => arkOptional(schema.or('null')),
    defaulted: (schema) => schema.default('xx'),
    object: (shape) => ark(shape),
    list: (entry) => entry.array(),
    literal: (value) => ark.unit(value),
    union: (one, other) => one.or(other),
    refine: (schema, passes, key) =>
      schema.narrow((data, context) => passes(data) || context.reject({ path: [key], expected: 'other' })),
  },
  Effect: {
    text: S.String.check(S.isMinLength(2)),
    optional: S.optionalKey,
    nullable: S.NullOr,
    nullish: (schema) => S.optional(S.NullOr(schema)),
    defaulted: (schema) => schema.pipe(S.withDecodingDefault(Effect.succeed('xx'))),
    object: S.Struct,
    list: S.Array,
    literal: S.Literal,
    union: (...branches) => S.Union(branches),
    refine: (schema, passes, key) => schema.check(S.makeFilter((data) => passes(data) || { path: [key], issue: 'No' })),
    later: (schema, passes) =>
      schema.pipe(
        S.decode({
          decode: SchemaGetter.checkEffect((data) => Effect.promise(() => passes(data))),
          encode: SchemaGetter.passthrough(),
        }),
      ),
    finish: S.toStandardSchemaV1,
  },
}

describe.each(Object.entries(LIBRARIES))('%s', (name, words) => {
  const { text, optional, nullable, nullish, defaulted, object, list, literal, union, refine, later } = words
  const { finish = (schema) => schema } = words
  const shape = { a: optional(text), b: nullable(text), c: nullish(text), d: defaulted(text) }
  const fields = { a: may(), b: may(), c: may(), d: may() }
  const Four = formType(fields)
  const rows = field(CollectionType, { entryType: Four })
  const tagged = union(
    object({ kind: literal('one'), a: nullable(text), b: optional(text) }),
    object({ kind: literal('two'), a: optional(text), b: nullable(text) }),
  )
  const Tagged = formType({ kind: TextType, a: may(), b: may() })
  const eitherOne = refine(object(shape), ({ a, c }) => a !== undefined || c !== null, 'c')

  test.each([
    ['empty keys of each kind', fields, object(shape), {}, []],
    ['keys that were loaded as empty texts', fields, object(shape), { a: '', b: '', c: '', d: '' }, []],
    ['filled keys', fields, object(shape), { a: 'x', b: 'x', c: 'x', d: 'x' }, ['a', 'b', 'c', 'd']],
    ['a key that it needs', { ...fields, e: may() }, object({ ...shape, e: text }), {}, ['e']],
    ['a sub-form', { sub: Four }, object({ sub: object(shape) }), { sub: { b: 'x' } }, ['sub.b']],
    ['an empty optional sub-form', { sub: may(Four) }, object({ sub: optional(object(shape)) }), {}, []],
    ['an empty nullable sub-form', { sub: may(Four) }, object({ sub: nullable(object(shape)) }), {}, []],
    [
      'a started optional sub-form',
      { sub: may(Four) },
      object({ sub: optional(object(shape)) }),
      { sub: { a: 'x' } },
      ['sub.a'],
    ],
    [
      'a started nullable sub-form',
      { sub: may(Four) },
      object({ sub: nullable(object(shape)) }),
      { sub: { a: 'xx' } },
      [],
    ],
    ['a list', { rows }, object({ rows: list(object(shape)) }), { rows: [{}, { d: 'x' }] }, ['rows.1.d']],
    [
      'each branch of a union',
      { rows: field(CollectionType, { entryType: Tagged }) },
      object({ rows: list(tagged) }),
      { rows: [{ kind: 'one' }, { kind: 'two' }] },
      [],
    ],
    ['a refinement with a path that fails', fields, eitherOne, {}, ['c']],
    ['a refinement with a path that passes', fields, eitherOne, { a: 'xx' }, []],
  ])('%s', async (_, fields, schema, data, paths) => {
    expect(await pathsInError(fields, finish(schema), data)).toEqual(paths)
  })

  // ArkType has no async refinements.
  test.runIf(later)('an async refinement runs once, on a key or on the whole', async () => {
    const [ofKey, ofWhole] = [vi.fn(async () => false), vi.fn(async () => false)]
    const onKey = finish(object({ ...shape, e: later(text, ofKey) }))
    expect(await pathsInError({ ...fields, e: TextType }, onKey, { e: 'xx' })).toEqual(['e'])
    expect(await pathsInError(fields, finish(later(object(shape), ofWhole)))).toEqual([''])
    expect([ofKey.mock.calls.length, ofWhole.mock.calls.length]).toEqual([1, 1])
  })

  test('an empty required field has one error', async () => {
    const errors = await checked({ ...fields, e: TextType }, finish(object({ ...shape, e: text })))
    expect(errors).toEqual([['e', name === 'yup' ? 'E must be defined' : REQUIRED]])
  })

  test('the form still submits null', async () => {
    const form = useForm(Four, { constraints: finish(object(shape)) })
    expect(await form.submit()).toEqual({ valid: true, data: { a: null, b: null, c: null, d: null } })
  })
})

describe('an empty key passes', () => {
  const zodCases = (name, z) => {
    const inner = z.object({ a: z.string().optional() })
    const Node = z.lazy(() => inner.extend({ next: Node.optional() }))
    const tagless = z.union([
      z.object({ a: z.string(), b: z.string().optional() }),
      inner.extend({ b: z.string().nullable() }),
    ])
    return Object.entries({
      partial: z.object({ a: z.string(), b: z.string() }).partial().strict(),
      coerce: z.object({ a: z.coerce.number().min(1).optional() }),
      preprocess: z.object({ a: z.preprocess((a) => (a === '' ? undefined : a), z.string().optional()) }),
      'or an empty text': z.object({ a: z.string().email().optional().or(z.literal('')) }),
      'only an empty text': z.object({ a: z.string().email().or(z.literal('')) }),
      'transform, brand and readonly': inner
        .readonly()
        .brand('x')
        .transform((data) => data),
      pipe: inner.pipe(z.any()),
      intersection: inner.and(z.object({ b: z.string().optional() })),
      record: z.record(z.string(), z.string().optional()),
      catchall: z.object({}).catchall(z.string().optional()),
      lazy: Node,
      'a union with no tag': tagless,
    }).map(([kind, schema]) => [`${name}: ${kind}`, schema])
  }
  const inner = v.object({ a: v.optional(v.string()) })
  class Note extends S.Class('Note')({ a: S.optional(S.String), b: S.OptionFromNullOr(S.String) }) {}

  test.each([
    ...zodCases('zod 3', z3),
    ...zodCases('zod 4', z),
    ['zod 4: exactOptional and prefault', z.object({ a: z.string().exactOptional(), b: z.string().prefault('x') })],
    [
      'valibot: exactOptional and undefinedable',
      v.object({ a: v.exactOptional(v.string()), b: v.undefinedable(v.string()) }),
    ],
    ['valibot: intersect', v.intersect([inner, v.partial(v.object({ b: v.string() }))])],
    ['valibot: lazy', v.lazy((data) => ('b' in data ? inner : v.never()))],
    ['valibot: record', v.record(v.string(), v.optional(v.string()))],
    ['ArkType: undefined and a morph', ark({ a: 'string | undefined', 'b?': 'string.trim' }).pipe((data) => data)],
    ['ArkType: an index', ark({ '[string]': 'string | undefined' })],
    ['ArkType: a cycle', scope({ node: { 'a?': 'node', 'b?': 'string' } }).export().node],
    ['Effect: a class', S.toStandardSchemaV1(Note)],
    ['Effect: suspend', S.toStandardSchemaV1(S.suspend(() => S.Struct({ a: S.UndefinedOr(S.String) })))],
  ])('%s', async (_, schema) => expect(await checked({ a: may(), b: may() }, schema)).toEqual([]))

  const zodTagged = (z) =>
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('one'), a: z.string().nullable() }),
      z.object({ kind: z.enum(['two', 'three']), a: z.string().optional() }),
    ])
  const variant = v.variant('kind', [
    v.object({ kind: v.literal('one'), a: v.nullable(v.string()) }),
    v.object({ kind: v.picklist(['two', 'three']), a: v.optional(v.string()) }),
  ])

  test.each([
    ['zod 3', zodTagged(z3)],
    ['zod 4', zodTagged(z)],
    ['valibot', variant],
  ])('in each branch of a discriminated union of %s', async (_, schema) => {
    for (const kind of ['one', 'three'])
      expect(await checked({ kind: TextType, a: may() }, schema, { kind })).toEqual([])
  })

  test.each([
    ['zod', z.tuple([z.string().nullable(), z.string().optional()])],
    ['valibot', v.tuple([v.nullable(v.string()), v.optional(v.string())])],
    ['yup', yup.tuple([yup.string().nullable().defined(), yup.string()])],
  ])('in a tuple of %s', async (_, constraints) => {
    const list = field(CollectionType, { entryOptions: { required: false }, constraints })
    expect(await checked({ list }, undefined, { list: [null, null] })).toEqual([])
  })
})

describe.each([
  ['a Standard Schema of another library', (schema) => ({ '~standard': { ...schema['~standard'], vendor: 'other' } })],
  ["vee-validate's typed schema", toTypedSchema],
])('%s', (_, wrap) => {
  const text = z3.string().min(2)

  test('keeps its paths, gets empty as it accepts it, and runs its refinements', async () => {
    const sub = z3.object({ a: text.optional(), b: text.nullable() })
    const schema = wrap(z3.object({ sub, c: text.optional() }).refine(({ c }) => c, { path: ['c'] }))
    const fields = { sub: formType({ a: may(), b: may() }), c: may() }
    expect(await pathsInError(fields, schema, { c: 'xx' })).toEqual([])
    expect(await pathsInError(fields, schema, { sub: { b: 'x' } })).toEqual(['sub.b', 'c'])
  })

  test("lets a field's own optional schema pass it empty", async () => {
    expect(await checked({ a: field(TextType, { required: false, constraints: wrap(text.optional()) }) })).toEqual([])
  })
})

test('issues that are null are a success', async () => {
  const schema = { '~standard': { version: 1, vendor: 'x', validate: (value) => ({ value, issues: null }) } }
  expect(await checked({ a: TextType }, schema, { a: 'x' })).toEqual([])
})

test.each([
  ['a bare Effect schema', S.String, /toStandardSchemaV1/],
  ['a class', class Dto {}, /is a class/],
  ['a schema maker that was not called', () => z.string(), /returned a schema/],
  ["yup's string, not called", yup.string, /returned a schema/],
  ['an object with a validate method', { validate: () => ({ error: 'No' }) }, /neither a yup schema/],
  ['a regular expression', /\d/, /neither a yup schema/],
  ['a promise of a schema', Promise.resolve(z.string()), /neither a yup schema/],
  ['a record of schemas', { email: yup.string() }, /holds schemas/],
  ['a schema that only describes', { '~standard': { version: 1, jsonSchema: {} } }, /no validate function/],
  ['a schema with another kind of result', { '~standard': { validate: () => false } }, /neither \{ value \}/],
])('%s is refused with the cause', async (_, constraints, cause) => {
  const form = useForm(formType({ a: field(TextType, { constraints }) }), { data: { a: 'x' } })
  const error = await form.validate().catch((error) => error)
  expect(error.message).toMatch(/not-a-constraint at "a"/)
  expect(error.message).toMatch(cause)
  expect(form.valid).toBe(false)
})

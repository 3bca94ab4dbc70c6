// What the schema libraries say and JSON Schema cannot.
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type as ark } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { defineType, field, TagsType, useForm } from 'vue-form-blocks'
import de from 'vue-form-blocks/locales/de'
import { typeFromSchema } from 'vue-form-blocks/schema'
import * as z from 'zod'
import { byId, draw, errorsOf } from '../../support/draw.js'
import { fill, outcomeOf, typeOf } from './forms.js'

const OBJECT_OF = { zod: z.object, valibot: (shape) => toStandardJsonSchema(v.object(shape)), arktype: ark }

const typeWith = (vendor, a) => typeFromSchema(OBJECT_OF[vendor]({ a }))
const formWith = (vendor, a, data) => useForm(typeWith(vendor, a), { data })

describe('a default', () => {
  let count = 0
  const nextId = () => `id-${++count}`
  const day = new Date('2026-02-28')

  test.each([
    ['zod', z.array(z.object({ id: z.string().default(nextId).describe('Made for you.') }))],
    ['valibot', v.array(v.object({ id: v.optional(v.string(), nextId) }))],
    ['arktype', ark({ id: ['string', '=', nextId] }).array()],
  ])('that a function makes is new for each entry: %s', async (vendor, rows) => {
    const form = formWith(vendor, rows, { a: [{}, {}] })
    const ids = (await outcomeOf(form)).a.map(({ id }) => id)
    expect(new Set(ids).size).toBe(2)
    expect(form.data.a.map(({ id }) => id)).toEqual(vendor === 'arktype' ? [null, null] : ids)
  })

  test('that a function makes is new for each form, and gives way to an override', () => {
    const schema = z.object({ id: z.string().default(nextId) })
    const type = typeFromSchema(schema)
    expect(useForm(type).data.id).not.toBe(useForm(type).data.id)
    expect(useForm(typeFromSchema(schema, { id: { defaultData: 'own' } })).data.id).toBe('own')
  })

  test.each([
    ['zod', z.array(z.date()).default([day]), [day]],
    ['zod', z.object({ from: z.date() }).default({ from: day }), { from: day }],
    [
      'zod',
      z
        .string()
        .default('ab')
        .transform((text) => text.length)
        .default(7),
      2,
    ],
    ['valibot', v.optional(v.array(v.date()), () => [day]), [day]],
    ['arktype', ['Date', '=', () => day], day],
    ['arktype', 'bigint = 5n', 5n],
    ['arktype', "string = 'same'", 'same'],
  ])('need not be JSON: %s (%#)', async (vendor, schema, a) => {
    expect(await outcomeOf(formWith(vendor, schema))).toEqual({ a })
  })

  test('is not confused with a key called default', () => {
    const form = useForm(typeFromSchema(ark({ default: ['string', '=', nextId], size: 'number = 3' })))
    expect(form.data).toEqual({ default: null, size: 3 })
  })
})

describe('an empty field', () => {
  test.each([
    ['zod', z.string().min(1, 'Own.').describe('Help.'), 'Own.'],
    ['zod', z.string({ error: ({ input }) => (input === undefined ? 'Own.' : 'No text.') }), 'Own.'],
    ['zod', z.email().nonempty('Own.').transform(String), 'Own.'],
    ['zod', z.enum(['x', 'y'], 'Own.'), 'Own.'],
    ['zod', z.literal(true, 'Own.'), 'Own.'],
    ['zod', z.array(z.enum(['x', 'y'])).min(1, 'Own.'), 'Own.'],
    ['zod', z.email('Misspelt.'), 'This field is required.'],
    ['zod', z.string().min(3, 'Too short.'), 'This field is required.'],
    ['valibot', v.pipe(v.string('No text.'), v.nonEmpty('Own.')), 'Own.'],
    ['valibot', v.picklist(['x', 'y'], () => 'Own.'), 'Own.'],
  ])("has its author's message for that, or else ours: %s (%#)", async (vendor, schema, message) => {
    expect(await outcomeOf(formWith(vendor, schema))).toEqual([['a', message]])
  })

  test('has its message in the language of the moment', async () => {
    const word = ref('Own.')
    const type = typeWith('zod', z.string().min(1, { error: () => word.value }))
    word.value = undefined
    const { form } = draw(type, { plugin: { locale: 'de', messages: de } })
    await form.submit()
    expect(errorsOf(form)).toEqual([['a', de.required]])
    word.value = 'Eigen.'
    expect(await outcomeOf(form)).toEqual([['a', 'Eigen.']])
  })

  test('that is nullable keeps the message of a refinement that refuses it', async () => {
    const needed = z.string().nullable().refine(Boolean, 'Needed today.')
    expect(await outcomeOf(formWith('zod', needed))).toEqual([['a', 'Needed today.']])
  })

  test('of an unknown type is left out if its schema refuses null', async () => {
    expect(await outcomeOf(formWith('zod', z.instanceof(URL).optional(), { a: null }))).toEqual({})
  })

  test('that is the whole form is still judged', async () => {
    const schema = z.record(z.string(), z.string()).refine((all) => 'en' in all)
    expect(await outcomeOf(useForm(typeFromSchema(schema)))).toEqual([['', 'This field is required.']])
  })
})

const [first, last] = [new Date('2026-01-01'), new Date('2026-12-31')]

test.each([
  ['zod', z.date().min(first).max(last)],
  ['valibot', v.pipe(v.date(), v.minValue(first), v.maxValue(last))],
  ['arktype', ark('Date').atOrAfter(first).atOrBefore(last)],
])("a date's limits reach its control: %s", (vendor, schema) => {
  draw(typeWith(vendor, schema))
  expect(byId('form_a')).toMatchObject({ min: '2026-01-01', max: '2026-12-31' })
})

const Level = { Low: 0, High: 1, 0: 'Low', 1: 'High' }

test.each([
  ['zod', z.enum(Level)],
  ['valibot', v.enum(Level)],
])('an enum of numbers shows its names: %s', async (vendor, schema) => {
  const form = formWith(vendor, schema)
  expect(form.get('a').vars.choices.map(({ label }) => label)).toEqual(['Low', 'High'])
  expect(await outcomeOf(fill(form, { a: '1' }))).toEqual({ a: 1 })
})

test("zod's other spellings get their fields, and never() gets none", () => {
  const shape = {
    time: z.string().time(),
    local: z.string().datetime({ local: true }),
    maybe: z.string().or(z.undefined()),
    gone: z.never().optional(),
  }
  expect([...useForm(typeFromSchema(z.object(shape)))].map(typeOf)).toEqual(['time', 'datetime', 'text'])
})

test('an enum of words is put in words, and with a default it offers no empty choice', () => {
  const schema = z.object({
    state: z.enum(['draft', 'in_review']).default('draft'),
    language: z.enum(['en', 'de']).optional(),
    plan: z.enum(['free', 'pro']),
  })
  const overrides = {
    state: { expanded: true },
    language: { expanded: true },
    plan: { choiceLabel: (plan) => `${plan}!` },
  }
  const form = useForm(typeFromSchema(schema, overrides))
  const labelsOf = (path) => [...form.get(path)].map(({ vars }) => vars.label)
  expect(labelsOf('state')).toEqual(['Draft', 'In review'])
  expect(labelsOf('language')).toEqual(['None', 'en', 'de'])
  expect(form.get('plan').vars.choices.map(({ label }) => label)).toEqual(['free!', 'pro!'])
  expect(fill(form, { plan: 'pro' }).data.plan).toBe('pro')
})

test('a list that an override draws is required only if it needs an entry', async () => {
  const schema = z.object({ tags: z.array(z.string()), topics: z.array(z.string()).min(1) })
  const form = useForm(typeFromSchema(schema, { tags: TagsType, topics: TagsType }))
  expect(await outcomeOf(form)).toEqual([['topics', 'This field is required.']])
  expect(await outcomeOf(fill(form, { topics: ['vue'] }))).toEqual({ tags: [], topics: ['vue'] })
})

test('schemas with inheritData each give their output for their own keys', async () => {
  const step = (schema) => field(typeFromSchema(schema), { inheritData: true })
  const account = step(z.looseObject({ age: z.string().transform(Number), nick: z.string().optional() }))
  const address = step(z.looseObject({ city: z.string() }).transform(({ city, ...rest }) => ({ ...rest, town: city })))
  const form = useForm(defineType({ fields: { account, address } }), { data: { id: 7, age: '3', city: 'Oslo' } })
  expect(await outcomeOf(form)).toStrictEqual({ id: 7, age: 3, town: 'Oslo' })
})

describe('a union', () => {
  const dog = z.object({ kind: z.literal('dog') })

  test('with no kind yet has that one error', async () => {
    const pet = z.union([z.object({ kind: z.literal('cat'), lives: z.int() }), dog])
    expect(await outcomeOf(formWith('zod', pet))).toEqual([['a.kind', 'This field is required.']])
  })

  test('starts with the kind that is a default, but an optional one is not sent unasked', async () => {
    const pet = z.discriminatedUnion('kind', [z.object({ kind: z.literal('cat').default('cat') }), dog])
    expect(await outcomeOf(formWith('zod', pet))).toEqual({ a: { kind: 'cat' } })
    expect(await outcomeOf(formWith('zod', pet.optional()))).toEqual({})
    expect(await outcomeOf(formWith('zod', z.object({ pet }).optional()))).toEqual({})
  })
})

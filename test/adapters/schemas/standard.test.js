import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type as ark } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { CollectionType, defineType, field, SubmitType, TextareaType, useForm } from 'vue-form-blocks'
import { typeFromSchema } from 'vue-form-blocks/schema'
import * as yup from 'yup'
import * as z from 'zod'
import * as mini from 'zod/mini'
import * as z3 from 'zod/v3'
import { byId, draw } from '../../support/draw.js'
import { fill, outcomeOf, typeOf } from './forms.js'

const formOf = (schema, data, overrides) => useForm(typeFromSchema(schema, overrides), { data })

const users = {
  zod: z.object({
    name: z.string().min(2, 'Too short.').meta({ title: 'Full name', description: 'As in your passport.' }),
    email: z.email(),
    age: z.int().optional(),
    nick: z.string().nullable(),
    born: z.date(),
    photo: z.file().optional(),
    code: z.string().transform(Number),
    role: z.enum(['admin', 'user']).default('user'),
    news: z.boolean(),
    views: z.bigint().optional(),
    pet: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('cat'), lives: z.int() }),
      z.object({ kind: z.literal('dog'), bark: z.string().optional() }),
    ]),
    links: z.record(z.string(), z.url()),
  }),
  valibot: toStandardJsonSchema(
    v.object({
      name: v.pipe(
        v.string(),
        v.trim(),
        v.minLength(2, 'Too short.'),
        v.title('Full name'),
        v.description('As in your passport.'),
      ),
      email: v.pipe(v.string(), v.email(), v.check(Boolean)),
      age: v.optional(v.pipe(v.number(), v.integer())),
      nick: v.nullable(v.string()),
      born: v.date(),
      photo: v.optional(v.file()),
      code: v.pipe(v.string(), v.transform(Number)),
      role: v.optional(v.picklist(['admin', 'user']), 'user'),
      news: v.boolean(),
      views: v.optional(v.bigint()),
      pet: v.variant('kind', [
        v.object({ kind: v.literal('cat'), lives: v.number() }),
        v.object({ kind: v.literal('dog'), bark: v.optional(v.string()) }),
      ]),
      links: v.record(v.string(), v.pipe(v.string(), v.url())),
    }),
  ),
  arktype: ark({
    name: ark('string >= 2').configure({
      title: 'Full name',
      description: 'As in your passport.',
      message: 'Too short.',
    }),
    email: 'string.email',
    'age?': 'number.integer',
    nick: 'string | null',
    born: 'Date',
    'photo?': 'File',
    code: 'string.numeric.parse',
    role: "'admin' | 'user' = 'user'",
    news: 'boolean',
    'views?': 'bigint',
    pet: ark({ kind: "'cat'", lives: 'number' }).or({ kind: "'dog'", 'bark?': 'string' }),
    links: { '[string]': 'string.url' },
  }),
}

describe.each(Object.entries(users))('%s', (_, User) => {
  const typed = { name: 'Ada', email: 'ada@example.org', born: '1815-12-10', code: '42', 'pet.kind': 'dog' }

  test('is drawn with its metadata, dates and files', () => {
    const { form } = draw(typeFromSchema(User))
    expect(Object.fromEntries([...form].map((view) => [view.name, typeOf(view)]))).toEqual({
      ...{ name: 'text', email: 'email', age: 'integer', nick: 'text', born: 'date', photo: 'file', code: 'text' },
      ...{ role: 'choice', news: 'checkbox', views: 'integer', pet: 'union', links: 'map' },
    })
    expect(form.get('name').vars).toMatchObject({ label: 'Full name', help: 'As in your passport.', required: true })
    expect(byId('form_age')).toMatchObject({ required: false, min: '', max: '' })
    expect(byId('form').enctype).toBe('multipart/form-data')
  })

  test("submits the schema's output, and keeps what was typed", async () => {
    const form = fill(formOf(User), { ...typed, views: '9007199254740993' })
    expect(await outcomeOf(form)).toStrictEqual({
      ...{ name: 'Ada', email: 'ada@example.org', nick: null, born: new Date('1815-12-10'), code: 42 },
      ...{ role: 'user', news: false, views: 9007199254740993n, pet: { kind: 'dog' }, links: {} },
    })
    expect(form.data.code).toBe('42')
  })

  test("shows the schema's own message, and ours for what is missing", async () => {
    const form = fill(formOf(User), { ...typed, name: 'A', 'pet.kind': 'cat' })
    expect(await outcomeOf(form)).toEqual([
      ['name', 'Too short.'],
      ['pet.lives', 'This field is required.'],
    ])
  })
})

test.each([
  ['zod', z.iso.datetime(), '2026-02-28T09:05', /:00Z$/],
  ['zod, in milliseconds', z.iso.datetime({ precision: 3 }), '2026-02-28T09:05', /:00\.000Z$/],
  ['zod, local', z.iso.datetime({ local: true }), '2026-02-28T09:05', /T09:05$/],
  ['zod, a time', z.iso.time(), '09:05', /^09:05$/],
  ['valibot', v.pipe(v.string(), v.isoTimestamp()), '2026-02-28T09:05', /:00Z$/],
  ['valibot, local', v.pipe(v.string(), v.isoDateTime()), '2026-02-28T09:05', /T09:05$/],
  ['valibot, a time', v.pipe(v.string(), v.isoTimeSecond()), '09:05:00', /^09:05:00$/],
])('a time is spelt as its schema wants: %s', async (name, at, value, spelling) => {
  const schema = name.startsWith('zod') ? z.object({ at }) : toStandardJsonSchema(v.object({ at }))
  expect(await outcomeOf(fill(formOf(schema), { at: value }))).toEqual({ at: expect.stringMatching(spelling) })
})

describe('zod', () => {
  test('a slow refinement runs once for a submit, and its error is on its field', async () => {
    const isFree = vi.fn(async ({ name }) => name !== 'root')
    const form = formOf(z.object({ name: z.string() }).refine(isFree, { path: ['name'], error: 'Taken.' }), {
      name: 'ada',
    })
    expect(await outcomeOf(form)).toEqual({ name: 'ada' })
    expect(isFree).toHaveBeenCalledTimes(1)
    expect(await outcomeOf(fill(form, { name: 'root' }))).toEqual([['name', 'Taken.']])
  })

  test("a file's types and size, and a date's default, come through", () => {
    const since = new Date('2026-02-28')
    const scan = z.file().mime(['image/png', 'image/gif']).max(500)
    const form = formOf(z.object({ scan, own: z.instanceof(File), since: z.date().default(since) }))
    expect(form.get('scan').options).toMatchObject({ accept: ['image/png', 'image/gif'], maxSize: 500 })
    expect([typeOf(form.get('own')), form.data.since]).toEqual(['file', since])
  })

  test('readonly() does not lock a field, and a literal true must be ticked', async () => {
    const form = formOf(z.object({ tags: z.array(z.string()).readonly(), terms: z.literal(true), v: z.literal(2) }))
    expect(form.get('tags').vars.readonly).toBeUndefined()
    expect(await outcomeOf(form)).toEqual([['terms', 'This field is required.']])
    expect(await outcomeOf(fill(form, { terms: true }))).toEqual({ tags: [], terms: true, v: 2 })
  })

  test('a schema may contain itself, and take overrides at any depth', async () => {
    const Category = z.object({
      name: z.string().trim(),
      get parent() {
        return Category.optional()
      },
    })
    const form = formOf(Category, { name: ' a ', parent: { name: 'b' } }, { 'parent.name': TextareaType })
    expect(typeOf(form.get('parent.name'))).toBe('textarea')
    expect(await outcomeOf(form)).toEqual({ name: 'a', parent: { name: 'b' } })
  })

  test('each entry of a collection gives its output', async () => {
    const entryType = typeFromSchema(z.object({ n: z.string().transform(Number) }))
    const type = defineType({ fields: { rows: field(CollectionType, { entryType }) } })
    const form = useForm(type, { data: { rows: [{ n: '1' }, { n: '2' }] } })
    expect(await outcomeOf(form)).toEqual({ rows: [{ n: 1 }, { n: 2 }] })
  })

  test('a button that skips the checks gives the input, and never an older output', async () => {
    const parent = typeFromSchema(z.object({ n: z.string().transform(Number), note: z.string().optional() }))
    const type = defineType({ parent, fields: { draft: field(SubmitType, { validate: false }) } })
    const form = useForm(type, { data: { n: '1' } })
    await form.submit()
    expect((await fill(form, { n: '2' }).submit(form.get('draft'))).data).toEqual({ n: '2' })
  })
})

test.each([
  ['zod 3', z3.object({}), /zod 3 and zod\/mini.*Import z from "zod"/],
  ['zod/mini', mini.object({}), /wrap a schema of zod\/mini in z\.toJSONSchema/],
  ['valibot alone', v.object({}), /toStandardJsonSchema/],
  ['yup', yup.object({}), /vue-form-blocks\/yup/],
  ['a JSON Schema', { type: 'object' }, /typeFromJsonSchema/],
  ['nothing', undefined, /No form can be made of undefined/],
])('%s is refused with what to do', (_, schema, remedy) => {
  expect(() => typeFromSchema(schema)).toThrow(remedy)
})

test('the remedy for zod/mini works', async () => {
  const schema = mini.toJSONSchema(mini.object({ n: mini.pipe(mini.string(), mini.transform(Number)) }), {
    io: 'input',
  })
  expect(await outcomeOf(formOf(schema, { n: '1' }))).toEqual({ n: 1 })
})

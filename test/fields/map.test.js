import { describe, expect, test } from 'vitest'
import { nextTick } from 'vue'
import { CollectionType, defineType, field, IntegerType, MapType, SubmitType, TextType, useForm } from 'vue-form-blocks'
import { number, object, string } from 'yup'
import { all, byId, click, draw, errorsOf, leave, type } from '../support/draw.js'

const typeWith = (options) =>
  defineType({ name: 'f', fields: { meta: field(MapType, options), draft: field(SubmitType, { validate: false }) } })
const drawMap = (meta, options) => draw(typeWith(options), { options: { data: { meta } } })
const texts = () => all('input').map(({ value }) => value)

const REPEATED = 'Another row has this key. Change one of them.'
const REQUIRED = 'This field is required.'

test('it has a row for each key, which can be renamed, added and removed', async () => {
  const { form } = drawMap({ a: 1, b: 2 }, { entryType: IntegerType })
  expect(texts()).toEqual(['a', '1', 'b', '2'])
  await type('f_meta_0_key', ' first ')
  await click('f_meta-addTo')
  expect([document.activeElement.id, form.valid]).toEqual(['f_meta_2_key', true])
  await type('f_meta_2_key', 'c')
  await type('f_meta_2_value', '3')
  await click('f_meta_1-removeEntry')
  expect(Object.entries((await form.submit()).data.meta)).toEqual([
    ['first', 1],
    ['c', 3],
  ])
})

test('each control has a name, in a group that has the number of its row', () => {
  drawMap({ a: 'x' }, { keyOptions: { label: 'Header' } })
  const inputs = all('[role=group][aria-label="Meta 1"] input')
  expect(inputs.map((input) => [input.getAttribute('aria-label'), input.placeholder])).toEqual([
    ['Header', 'Header'],
    ['Value', 'Value'],
  ])
})

test('it may be empty, unless min says otherwise', async () => {
  const { form } = drawMap(undefined, { required: true })
  expect((await form.submit()).data).toEqual({ meta: {} })
  form.children.meta.add({ key: 'a', value: 'x' })
  await nextTick()
  expect([all('.required'), byId('f_meta_0_value').required]).toEqual([[], true])
  form.children.meta.remove(0)
  expect([form.data.meta, form.dirty]).toEqual([{}, false])

  const limited = useForm(typeWith({ min: 1, max: 1 }))
  await limited.submit()
  expect(errorsOf(limited)).toEqual([['meta', 'Add at least 1 entry.']])
  limited.data.meta = { a: 'x', b: 'y' }
  await limited.submit()
  expect(errorsOf(limited)).toEqual([['meta', 'Keep at most 1 entry.']])
})

describe('a repeated key', () => {
  test.each([0, 1])('is an error on the row that was changed (%i), and nothing is lost', async (row) => {
    const { form } = drawMap({ a: 'x', b: 'y' })
    const other = 'ba'[row]
    await type(`f_meta_${row}_key`, other)
    await leave(`f_meta_${row}_key`, `f_meta_${row}_value`)
    expect(errorsOf(form)).toEqual([[`meta.${row}.key`, REPEATED]])
    expect((await form.submit()).valid).toBe(false)
    expect(errorsOf(form)).toEqual([[`meta.${row}.key`, REPEATED]])
    expect(document.activeElement.id).toBe(`f_meta_${row}_key`)
    expect([texts(), form.data.meta]).toEqual([[other, 'x', other, 'y'], { a: 'x', b: 'y' }])
    expect([...form.toFormData().values()]).toEqual(expect.arrayContaining(['x', 'y']))

    await type(`f_meta_${1 - row}_key`, 'c')
    expect(errorsOf(form)).toEqual([])
    expect(form.data.meta).toEqual(row ? { c: 'x', a: 'y' } : { b: 'x', c: 'y' })
  })

  test('is no error once the other row is removed', async () => {
    const { form } = drawMap({ a: 'x' })
    form.children.meta.add({ key: 'a', value: 'y' })
    await form.submit()
    await click('f_meta_0-removeEntry')
    expect([errorsOf(form), form.data.meta]).toEqual([[], { a: 'y' }])
  })
})

test('an empty key is an error on its row, unless deleteEmpty drops the row', async () => {
  const { form } = drawMap({})
  await click('f_meta-addTo')
  await form.submit()
  expect(errorsOf(form)).toEqual([
    ['meta.0.key', REQUIRED],
    ['meta.0.value', REQUIRED],
  ])
  const dropping = useForm(typeWith({ deleteEmpty: true }), { data: { meta: { a: 'x' } } })
  dropping.children.meta.add()
  expect((await dropping.submit()).data).toEqual({ meta: { a: 'x' } })
})

test.each([
  [{ key: 'a', value: 'y' }, REPEATED],
  [{ value: 'y' }, REQUIRED],
])('a submit that skips the checks does not drop the row %j', async (row, message) => {
  const form = useForm(typeWith(), { data: { meta: { a: 'x' } } })
  form.children.meta.add(row)
  expect((await form.submit(form.children.draft)).errors).toMatchObject([{ path: 'meta.1.key', message }])
})

test.each(['a.b', '__proto__', 'constructor', '0', '<b>'])('%s is a key like any other', async (key) => {
  const Place = defineType({ fields: { city: TextType } })
  const { form } = drawMap({ first: { city: 'Oslo' }, [key]: { city: 'Rome' } }, { entryType: Place })
  const row = form.children.meta.children.find(({ data }) => data.key === key).vars.index
  await type(`f_meta_${row}_value_city`, 'Bath')
  const { meta } = (await form.submit()).data
  expect(new Map(Object.entries(meta)).get(key)).toEqual({ city: 'Bath' })
  expect([Object.getPrototypeOf(meta), {}.city, all('b')]).toEqual([Object.prototype, undefined, []])
  form.setErrors({ [`meta.${key}.city`]: 'Unknown' })
  expect(errorsOf(form)).toEqual([[`meta.${row}.value.city`, 'Unknown']])
})

test('keys and values have constraints, and a schema of the record finds the row', async () => {
  const options = {
    entryType: IntegerType,
    entryOptions: { min: 0 },
    keyConstraints: string().lowercase('Lower case').strict(),
    constraints: object({ c: number().max(5, 'At most five') }),
  }
  const { form } = drawMap({ A: 1, b: -1, c: 6 }, options)
  await form.submit()
  expect(errorsOf(form)).toEqual([
    ['meta.0.key', 'Lower case'],
    ['meta.1.value', 'Enter 0 or more.'],
    ['meta.2.value', 'At most five'],
  ])
})

test('it is posted as a record', async () => {
  const { form } = drawMap({ color: 'red', 'a.b': 'x' })
  await type('f_meta_0_key', 'tint')
  const posts = [
    ['f[meta][tint]', 'red'],
    ['f[meta][a.b]', 'x'],
  ]
  expect([...form.toFormData()]).toEqual(posts)
  expect([...new FormData(document.forms[0])]).toEqual(posts)
})

test('its data is live, and the given data is left alone', async () => {
  const given = { a: ['x'], b: ['y'] }
  const { form } = drawMap(given, { entryType: CollectionType })
  form.data.meta.c = ['z']
  form.data.meta.b.push('w')
  delete form.data.meta.a
  await nextTick()
  expect([texts(), form.dirty]).toEqual([['b', 'y', 'w', 'c', 'z'], true])
  expect(given).toEqual({ a: ['x'], b: ['y'] })
  form.reset()
  expect(form.data.meta).toEqual(given)
})

test('a transformer may turn the record into something else', async () => {
  const transformer = {
    toView: (text) => Object.fromEntries(new URLSearchParams(text)),
    toData: (record) => `${new URLSearchParams(record)}`,
  }
  const { form } = drawMap('a=x', { transformer })
  await type('f_meta_0_value', 'y z')
  expect(form.data.meta).toBe('a=y+z')
  await click('f_meta_0-removeEntry')
  expect(form.data.meta).toBe('')
})

test.each([[null], [[]]])('one that came as %j goes back so, and is a record while it is edited', async (meta) => {
  const form = useForm(typeWith(), { data: { meta } })
  expect([form.data.meta, (await form.submit()).data.meta]).toEqual([{}, meta])
  form.data.meta.a = 'x'
  expect((await form.submit()).data.meta).toEqual({ a: 'x' })
  form.reset()
  expect(form.data.meta).toEqual({})
})

test("it takes PHP's empty array, and refuses a list", () => {
  expect(useForm(MapType, { data: [] }).children).toEqual([])
  expect(() => useForm(typeWith(), { data: { meta: ['x'] } })).toThrow(/wrong-shape at "meta".*an object/)
})

test('its text has each key and value', () => {
  expect(useForm(MapType, { data: { a: 'x', '{value}': 'y' } }).text).toBe('a: x, {value}: y')
})

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import { defineType, field, JsonType, SubmitType, useForm } from 'vue-form-blocks'
import { byId, draw, errorsOf, leave, type } from '../support/draw.js'

const typeWith = (options) =>
  defineType({ name: 'f', fields: { json: field(JsonType, options), draft: field(SubmitType, { validate: false }) } })

function typed(text, options) {
  const form = useForm(typeWith(options))
  form.children.json.value = text
  return form
}

test('it shows its data indented, and tidies what was typed when it is left', async () => {
  const { form } = draw(typeWith(), { options: { data: { json: { a: [1] } } } })
  expect(byId('f_json').tagName).toBe('TEXTAREA')
  expect(byId('f_json').value).toBe('{\n  "a": [\n    1\n  ]\n}')
  await type('f_json', '{"b":true}')
  expect([byId('f_json').value, form.data.json]).toEqual(['{"b":true}', { b: true }])
  await leave('f_json')
  expect(byId('f_json').value).toBe('{\n  "b": true\n}')
  expect([...form.toFormData()]).toEqual([['f[json]', '{\n  "b": true\n}']])
})

test.each(['[]', '{}', '""', '0', 'false'])('%s is a value, and fills a required field', async (text) => {
  const form = typed(text)
  expect([form.dirty, form.children.json.text]).toEqual([true, text])
  expect(await form.submit()).toEqual({ valid: true, data: { json: JSON.parse(text) } })
  expect(useForm(JsonType, { data: JSON.parse(text) }).value).toBe(text)
})

test.each(['', ' \n', 'null'])('%j is empty', async (text) => {
  expect((await typed(text).submit()).errors).toMatchObject([{ source: 'required' }])
  expect((await typed(text, { required: false }).submit()).data).toEqual({ json: null })
})

test.each([
  ['{"a": 1,}', /not valid JSON\. Check line 1, column 9\./],
  ['\n\n  {a: 1}', /line 3, column 4/],
  ['{\r\n"a": 1\r\n"b": 2}', /line 3, column 1/],
  ['["😀", oops]', /line 1, column 7/],
  ['[1, 2', /line 1, column 6/],
  ['"a\nb"', /line 1, column 3/],
  ['"\\x"', /line 1, column 2/],
  ['01', /line 1, column 2/],
  ['{} {}', /line 1, column 4/],
  ['{"a": 1,\n "\\u0061": 2}', /key at line 2, column 2 is used twice/],
  ['[9007199254740993]', /number at line 1, column 2 is too large/],
  ['1e999', /number at line 1, column 1 is too large/],
  ['['.repeat(100_000), /nested too deeply at line 1, column 502/],
])('a fault is told with its place (%#)', async (text, message) => {
  expect((await typed(text).submit()).errors).toEqual([
    { path: 'json', source: 'invalid', message: expect.stringMatching(message) },
  ])
})

test('broken text stays, and stops even a submit that skips the checks', async () => {
  const { form } = draw(typeWith(), { options: { data: { json: { a: 1 } } } })
  await type('f_json', '{"a": 2')
  await leave('f_json')
  expect((await form.submit(form.children.draft)).valid).toBe(false)
  expect([byId('f_json').value, form.data.json]).toEqual(['{"a": 2', { a: 1 }])
  await type('f_json', '{"a": 2, x')
  expect(byId('f_json_errors').textContent).toContain('column 10')
  await type('f_json', '{"a": 2}')
  expect(errorsOf(form)).toEqual([])
})

test('__proto__ stays a key', async () => {
  const { data } = await typed('{"__proto__": {"admin": true}}').submit()
  expect(JSON.stringify(data.json)).toBe('{"__proto__":{"admin":true}}')
  expect([data.json.admin, {}.admin]).toEqual([undefined, undefined])
})

test('a write into its data is an edit, and leaves the given data alone', async () => {
  const data = { json: { a: { b: [1] }, c: 1 } }
  const { form } = draw(typeWith(), { options: { data } })
  form.data.json.a.b.push(2)
  delete form.data.json.c
  await nextTick()
  expect([JSON.parse(byId('f_json').value), form.dirty]).toEqual([{ a: { b: [1, 2] } }, true])
  expect(data.json).toEqual({ a: { b: [1] }, c: 1 })
})

test('a reset undoes a write into its data, and a copy in another field is left alone', () => {
  const form = useForm(defineType({ fields: { a: JsonType, b: JsonType } }), { data: { a: { n: 1 } } })
  form.data.b = { inner: form.data.a }
  form.data.a.n = 2
  expect(form.snapshot()).toEqual({ a: { n: 2 }, b: { inner: { n: 1 } } })
  form.reset()
  expect(form.data.a).toEqual({ n: 1 })
})

test('it takes what JSON.parse takes, and refuses what that refuses', () => {
  const view = useForm(JsonType)
  const damage = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...'{}[]",:\\-.e01 \nut'))
  const property = fc.property(fc.json({ stringUnit: 'binary' }), damage, (json, [place, cut, sign]) => {
    view.value = json
    expect([view.valid, JSON.stringify(view.data)]).toEqual([true, json])
    const at = place % json.length
    const text = (view.value = json.slice(0, at) + sign + json.slice(at + cut))
    if (view.valid) expect(JSON.stringify(view.data)).toBe(JSON.stringify(JSON.parse(text.trim() || 'null')))
    // What parses and is refused is a number that has grown too large, or a key that is now there twice.
    else if (!/\d{16}|e\+?\d{3}|":.*":/.test(text)) expect(() => JSON.parse(text)).toThrow()
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

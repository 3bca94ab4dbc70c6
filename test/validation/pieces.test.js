import { flushPromises } from '@vue/test-utils'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { effectScope, ref } from 'vue'
import { useForm } from 'vue-form-blocks'
import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
import { typeFromSchema as typeFromZod } from 'vue-form-blocks/schema'
import { typeFromSchema as typeFromYup } from 'vue-form-blocks/yup'
import * as yup from 'yup'
import * as z from 'zod'
import { draw, errorsOf, leave, type as typeInControl } from '../support/draw.js'

const KEYS = Array.from({ length: 30 }, (_, index) => `f${index}`)
const eachKey = (make) => Object.fromEntries(KEYS.map((key) => [key, make(key)]))

/** A filled form that has been checked once for a key. */
async function typedIn(Type) {
  const form = useForm(Type, { data: eachKey((key) => key), validateOn: 'input', onSubmit() {} })
  await type(form, 'f0', 'first')
  return form
}

async function type(form, path, text) {
  form.get(path).value = text
  await flushPromises()
}

/** The keys whose rule runs during an action. */
function counter() {
  const runs = []
  return {
    ruleOf: (key) => () => runs.push(key) > 0,
    async during(action) {
      runs.length = 0
      await action()
      await flushPromises()
      return runs.toSorted()
    },
  }
}

const LIBRARIES = {
  yup: (ruleOf) => typeFromYup(yup.object(eachKey((key) => yup.string().test('own', 'No', ruleOf(key))))),
  zod: (ruleOf) => typeFromZod(z.object(eachKey((key) => z.string().refine(ruleOf(key), 'No')))),
}

describe.each(Object.entries(LIBRARIES))('under one %s schema', (_, typeWith) => {
  /** Only the rule of `f1` can fail. */
  const typeWithOne = (rule) => typeWith((key) => (key === 'f1' ? rule : () => true))

  test('a key runs the rules of its field, and a submit runs each rule once', async () => {
    const { ruleOf, during } = counter()
    const form = await typedIn(typeWith(ruleOf))
    expect(await during(() => type(form, 'f7', 'typed'))).toEqual(['f7'])
    expect(await during(() => Object.assign(form.data, { f2: 'a', f3: 'b' }))).toEqual(['f2', 'f3'])
    expect(await during(() => form.submit())).toEqual(KEYS.toSorted())
  })

  test('leaving a field runs its rules alone, when the form is not checked on input', async () => {
    const { ruleOf, during } = counter()
    draw(typeWith(ruleOf), { options: { data: eachKey((key) => key) } })
    async function fillIn(key) {
      await typeInControl(`form_${key}`, 'typed')
      await leave(`form_${key}`)
    }
    await during(() => fillIn('f1'))
    expect(await during(() => fillIn('f2'))).toEqual(['f2'])
  })

  test('a rule runs again when reactive state that it read changes, until the form ends', async () => {
    const banned = ref('other')
    const rule = vi.fn((text) => text !== banned.value)
    const scope = effectScope()
    const form = await scope.run(() => typedIn(typeWithOne(rule)))
    await type(form, 'f1', 'word')
    banned.value = 'word'
    await flushPromises()
    expect(errorsOf(form)).toEqual([['f1', 'No']])
    scope.stop()
    rule.mockClear()
    banned.value = 'other'
    await flushPromises()
    expect(rule).not.toHaveBeenCalled()
  })

  test('an async rule runs in each check', async () => {
    const { ruleOf, during } = counter()
    const form = await typedIn(typeWith((key) => (key === 'f1' ? async () => ruleOf(key)() : ruleOf(key))))
    expect(await during(() => type(form, 'f7', 'typed'))).toEqual(['f1', 'f7'])
  })

  test('an async rule that counts its requests in a ref comes to an end', async () => {
    const requests = ref(0)
    const rule = vi.fn(async () => {
      requests.value++
      await Promise.resolve()
      return requests.value-- < 0
    })
    const form = await typedIn(typeWithOne(rule))
    await type(form, 'f1', 'word')
    expect([errorsOf(form), form.pending, rule.mock.calls.length]).toEqual([[['f1', 'No']], false, 2])
  })

  test('a submit takes no kept answer, even from a check that is still running', async () => {
    let isFree = true
    const rules = { f1: () => isFree, f2: async () => true }
    const form = await typedIn(typeWith((key) => rules[key] ?? (() => true)))
    isFree = false
    form.get('f7').value = 'typed'
    await form.submit()
    expect(errorsOf(form)).toEqual([['f1', 'No']])
    await type(form, 'f7', 'again')
    expect(errorsOf(form)).toEqual([['f1', 'No']])
  })

  test('a rule that throws fails each check until it passes', async () => {
    const error = new Error('Broken')
    const form = await typedIn(
      typeWithOne((text) => {
        if (text === 'bad') throw error
        return true
      }),
    )
    const report = vi.spyOn(form.tree, 'report').mockImplementation(() => {})
    await type(form, 'f1', 'bad')
    await type(form, 'f7', 'typed')
    expect([report.mock.calls, form.valid]).toEqual([[[error], [error]], false])
    await type(form, 'f1', 'good')
    expect(form.valid).toBe(true)
  })
})

test.each([
  ['when', (rule) => yup.string().when('f2', (_, schema) => schema.test(rule))],
  [
    'ref',
    (rule) =>
      yup
        .string()
        .notOneOf([yup.ref('f2')])
        .test(rule),
  ],
  ['parent', (rule) => yup.string().test((_, { parent }) => rule(parent.f2))],
  ['from', (rule) => yup.string().test((_, { from }) => rule(from[0].value.f2))],
])('a yup rule that reads a sibling by %s runs for that sibling, and for no other', async (_, schemaWith) => {
  const { ruleOf, during } = counter()
  const form = await typedIn(typeFromYup(yup.object({ ...eachKey(() => yup.string()), f1: schemaWith(ruleOf('f1')) })))
  expect(await during(() => type(form, 'f2', 'typed'))).toEqual(['f1'])
  expect(await during(() => type(form, 'f3', 'typed'))).toEqual([])
})

test.each([
  ['yup', (ruleOf) => typeFromYup(yup.object(eachKey((key) => yup.string().test(ruleOf(key)))).test(ruleOf('whole')))],
  ['zod', (ruleOf) => typeFromZod(z.object(eachKey((key) => z.string().refine(ruleOf(key)))).refine(ruleOf('whole')))],
])("a %s object's own rule runs for each key, without the rules of the other fields", async (_, typeWith) => {
  const { ruleOf, during } = counter()
  const form = await typedIn(typeWith(ruleOf))
  expect(await during(() => type(form, 'f7', 'typed'))).toEqual(['f7', 'whole'])
})

test.each([
  ['yup', typeFromYup, (ruleOf) => yup.object(eachKey((key) => yup.string().test(ruleOf(key))))],
  ['zod', typeFromZod, (ruleOf) => z.object(eachKey((key) => z.string().refine(ruleOf(key))))],
])('a %s object with a transform is run whole', async (_, typeFrom, schemaWith) => {
  const { ruleOf, during } = counter()
  const form = await typedIn(typeFrom(schemaWith(ruleOf).transform((value) => value)))
  expect(await during(() => type(form, 'f7', 'typed'))).toEqual(KEYS.toSorted())
})

test("a zod refinement gets the fields' output in the schema's order, and cannot change it for its next run", async () => {
  const seen = []
  const shape = { id: z.number().default(1), tags: z.array(z.string()), f0: z.string().toUpperCase() }
  const schema = z.object(shape).refine((value) => seen.push(JSON.stringify(value)) && value.tags.push('more'))
  await type(await typedIn(typeFromZod(schema, { id: null })), 'f0', 'second')
  expect(seen).toEqual(['{"id":1,"tags":[],"f0":"FIRST"}', '{"id":1,"tags":[],"f0":"SECOND"}'])
})

test("zod's messages follow its language at the next key", async () => {
  onTestFinished(() => z.config(z.locales.en()))
  const form = await typedIn(typeFromZod(z.object(eachKey(() => z.string().min(2)))))
  await type(form, 'f1', 'x')
  z.config(z.locales.de())
  await type(form, 'f7', 'typed')
  expect(errorsOf(form)).toEqual([['f1', z.string().min(2).safeParse('x').error.issues[0].message]])
  expect(errorsOf(form)[0][1]).toMatch(/^Zu klein/)
})

test.each([
  ['of its field', {}, ['typed']],
  ['of all fields, if the schema has a rule about several', { minProperties: 1 }, ['first', ...KEYS.slice(2), 'typed']],
])('under one JSON Schema, a key runs the rules %s', async (_, more, expected) => {
  const properties = eachKey(() => ({ type: 'string', pattern: '^[a-z]' }))
  const form = await typedIn(typeFromJsonSchema({ type: 'object', properties, ...more }))
  const tested = vi.spyOn(RegExp.prototype, 'test')
  onTestFinished(() => tested.mockRestore())
  form.get('f1').value = 'typed'
  const texts = tested.mock.calls.filter((_, call) => tested.mock.contexts[call].source === '^[a-z]').flat()
  expect(texts.toSorted()).toEqual(expected.toSorted())
})

test.each([
  ['its parent', (value, { parent }) => value !== structuredClone(parent).old],
  ['the object that it is in', (value, { from }) => value !== structuredClone(from[0].value).old],
  ['its parent, later', async (value, { parent }) => value !== structuredClone(await parent).old],
])('a yup test can clone %s', async (_, differs) => {
  const schema = yup.object({ old: yup.string(), next: yup.string().test('differs', 'The same.', differs) })
  const form = useForm(typeFromYup(schema), { data: { old: 'a', next: 'a' }, validateOn: 'input' })
  await form.validate()
  expect(errorsOf(form)).toEqual([['next', 'The same.']])
  await type(form, 'old', 'b')
  expect(errorsOf(form)).toEqual([])
})

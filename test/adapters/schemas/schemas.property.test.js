import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { useForm } from 'vue-form-blocks'
import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
import { errorsOf } from '../../support/draw.js'
import { cases } from './generated.js'

const RUNS = { seed: Number(process.env.SEED ?? 17), numRuns: Number(process.env.RUNS ?? 100) }

const ajv = addFormats(new Ajv({ strict: false, ownProperties: true }))

const isObject = (value) => typeof value === 'object' && value !== null

/** The defaults that the generated schemas have. They are all that a form may add. */
const DEFAULTS = [4, true]

/** A submitted value without the keys that its defaults added. */
function withoutDefaults(submitted, loaded) {
  if (!isObject(submitted) || !isObject(loaded)) return submitted
  if (Array.isArray(submitted)) return submitted.map((item, index) => withoutDefaults(item, loaded[index]))
  const kept = Object.entries(submitted).filter(([key, item]) => Object.hasOwn(loaded, key) || !DEFAULTS.includes(item))
  return Object.fromEntries(kept.map(([key, item]) => [key, withoutDefaults(item, loaded[key])]))
}

test('a valid value loads, passes, and comes back as it was', async () => {
  let judged = 0
  await fc.assert(
    fc.asyncProperty(cases, async ({ schema, values }) => {
      const type = typeFromJsonSchema(schema)
      for (const data of values.filter((value) => ajv.validate(schema, value))) {
        const form = useForm(type, { data })
        const result = await form.submit()
        expect(errorsOf(form)).toEqual([])
        expect(JSON.parse(JSON.stringify(withoutDefaults(result.data, data)))).toEqual(data)
        expect([ajv.validate(schema, result.data), form.dirty]).toEqual([true, false])
        judged++
      }
    }),
    RUNS,
  )
  expect(judged).toBeGreaterThan(RUNS.numRuns)
})

const TEXTS = [
  '',
  '',
  'a',
  'abcd',
  '0',
  '7',
  '2.5',
  '99',
  'ada@example.org',
  'example.org',
  '2026-02-28',
  '2026-02-28T09:05',
  '09:05',
  '{"a":null}',
  '"x"',
]

const viewsIn = (view) => [view, ...(view.vars.choices ? [] : [...view].flatMap(viewsIn))]

/** Does something that a user could do to one of a form's views. */
function act(form, [which, what]) {
  const views = viewsIn(form)
  const view = views[which % views.length]
  const { choices, multiple, checked, compound } = view.vars
  const choice = choices?.[what % (choices.length + 1)]?.value
  if (choices) view.value = multiple ? [choice ?? []].flat() : (choice ?? '')
  else if (view.canAdd && what % 2) view.add()
  else if (view.canRemove) view.remove(0)
  else if (checked !== undefined) view.value = !checked
  else if (!compound) view.value = TEXTS[what % TEXTS.length]
}

test('whatever the user does, what is submitted passes the schema', async () => {
  const outcomes = { passed: 0, refused: 0 }
  const actions = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 4, maxLength: 8 })
  await fc.assert(
    fc.asyncProperty(cases, fc.boolean(), actions, async ({ schema, values: [value] }, startsEmpty, actions) => {
      const form = useForm(typeFromJsonSchema(schema), { data: startsEmpty ? undefined : value })
      for (const action of actions) {
        act(form, action)
        const { valid, data, errors } = await form.submit()
        outcomes[valid ? 'passed' : 'refused']++
        if (valid) expect(ajv.validate(schema, data) || [data, ajv.errors]).toBe(true)
        else expect(errors).not.toEqual([])
      }
    }),
    RUNS,
  )
  expect(Math.min(outcomes.passed, outcomes.refused)).toBeGreaterThan(RUNS.numRuns)
})

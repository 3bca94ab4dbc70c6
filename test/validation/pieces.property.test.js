// A form from a schema runs only the rules whose data has changed. Its twin here has a schema that cannot be split, and
// so runs all of them each time. Whatever is done to both, they must show the same errors and submit the same data.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { effectScope, nextTick, ref, shallowRef } from 'vue'
import { defineType, inGroups, useForm } from 'vue-form-blocks'
import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
import { typeFromSchema as typeFromZod } from 'vue-form-blocks/schema'
import { typeFromSchema as typeFromYup } from 'vue-form-blocks/yup'
import * as yup from 'yup'
import * as z from 'zod'
import { errorsOf } from '../support/draw.js'

const SEED = Number(process.env.SEED ?? 1)
const RUNS = Number(process.env.RUNS ?? 60)

/** Some keys are part of others, which yup's order of errors depends on. */
const KEYS = ['a', 'ab', 'b', 'c', 'name']
const TEXTS = ['', '', 'x', 'X', 'xy', 'long', '7']

/** What the rules read from outside the form. The language is not reactive, and changes with the form's locale. */
const banned = ref('x')
const isShown = ref(true)
const locale = ref('en')
let language = 'en'

const { string } = yup

/** `other` is any key, and `earlier` one that yup can sort before this one. */
const YUP = {
  rules: [
    () => string().required().min(2).matches(/y/),
    () => string().nullable().defined().max(1),
    () => string().lowercase().oneOf(['x', 'xy']),
    () => string().strict().lowercase(),
    () => string().default('xy').min(2),
    () => string().strip().required(),
    () => yup.number().min(8),
    () => string().min(2, () => `short in ${language}`),
    () => string().test('banned', (text) => text !== banned.value),
    ({ other }) => string().notOneOf([yup.ref(other)]),
    ({ earlier }) => string().when(earlier, { is: 'x', then: (own) => own.required() }),
    ({ earlier }) =>
      string().when(earlier, { is: null, then: (own) => own.required(), otherwise: (own) => own.nullable() }),
    () => string().when('id', { is: 1, then: (own) => own.required() }),
    ({ other }) =>
      string()
        .transform((text, _, __, { parent } = {}) => parent?.[other] ?? text)
        .max(1),
    ({ other }) => string().test('parent', (text, { parent }) => text !== parent[other]),
    ({ other }) => string().test('from', (text, { from }) => text !== from.at(-1).value[other]),
    () => string().test('keys', (_, { parent, createError }) => createError({ message: Object.keys(parent).join() })),
    ({ other }) =>
      string().test('elsewhere', (text, { createError }) => !text || createError({ path: other, message: text })),
    () =>
      string().test('nowhere', (text, { createError }) => !text || createError({ path: `${text}.b`, message: text })),
    ({ other }) => string().test('late', async (text, { parent }) => (await text) !== parent[other]),
    ({ other }) =>
      string().test(
        'late when filled',
        (text, { createError }) => !text || Promise.resolve(createError({ path: other })),
      ),
  ],
  whole: [
    (object) => object,
    (object) => object.noUnknown(),
    (object) => object.test('two', (value, { createError }) => value.a !== value.b || createError({ path: 'b' })),
    (object) =>
      object.test('all', (value, { originalValue, createError }) =>
        createError({ message: `\${path} ${JSON.stringify([structuredClone(value), originalValue])}` }),
      ),
    (object) => object.test('late', async (value) => !!value.rows?.length),
  ],
  typesOf(rules, whole, overrides) {
    const [first, second] = Object.values(rules)
    const inner = yup.object({ name: first, b: second })
    const schema = whole(yup.object({ ...rules, copy: yup.ref('a'), home: inner, rows: yup.array(inner).max(1) }))
    return [schema, schema.transform((value) => value)].map((each) => typeFromYup(each, overrides))
  },
}

/** zod puts the keys that have async rules in the order of their answers, so the order is left out. */
const textOf = (value) => JSON.stringify(value, [...KEYS, 'home', 'rows', 'id', 'zip'])

const ZOD = {
  rules: [
    () => z.string().min(2).regex(/y/),
    () => z.string().max(1).nullable(),
    () => z.string().min(2).optional(),
    () => z.string().min(2).default('xy'),
    () =>
      z
        .string()
        .toLowerCase()
        .pipe(z.enum(['x', 'xy'])),
    () =>
      z
        .string()
        .transform((text) => text.length)
        .refine((length) => length > 1),
    () => z.number().min(8).optional(),
    () => z.string().min(2, { error: () => `short in ${language}` }),
    () =>
      z
        .string()
        .refine((text) => text !== banned.value)
        .optional(),
    () =>
      z
        .string()
        .nullable()
        .refine((text) => text !== null),
    () =>
      z
        .string()
        .refine(async (text) => text !== 'x')
        .optional(),
    () => z.string().refine((text) => text !== 'x', { path: ['b'] }),
  ],
  whole: [
    (object) => object,
    (object) => object.strict(),
    (object) => object.catchall(z.string()),
    (object) => object.refine((value) => !!value.c, { path: ['c'], when: () => true }),
    (object) => object.refine(() => false, { when: () => true, error: ({ input }) => textOf(input) }),
    (object) => object.refine(({ a, b }) => a !== b, { path: ['b'] }),
    (object) => object.strict().refine(async ({ rows }) => rows?.length > 0, { when: () => true }),
    (object) => object.superRefine((value, { addIssue }) => addIssue({ code: 'custom', message: textOf(value) })),
  ],
  typesOf(rules, whole, overrides) {
    const [first, second] = Object.values(rules)
    const inner = z.object({ name: first, b: second })
    const schema = whole(z.object({ ...rules, home: inner.optional(), rows: z.array(inner).max(1) }))
    return [schema, schema.transform((value) => value)].map((each) => typeFromZod(each, overrides))
  },
}

const JSON_SCHEMA = {
  rules: [
    () => ({ type: 'string', minLength: 2, pattern: 'y' }),
    () => ({ type: ['string', 'null'], maxLength: 1 }),
    () => ({ type: 'string', default: 'xy', minLength: 2 }),
    () => ({ type: 'number', minimum: 8 }),
    () => ({ type: 'string', not: { const: 'x' } }),
  ],
  whole: [
    (object) => object,
    (object) => ({ ...object, additionalProperties: false }),
    (object) => ({ ...object, additionalProperties: { type: 'string' }, propertyNames: { maxLength: 3 } }),
    (object) => ({ ...object, patternProperties: { '^a': { maxLength: 1 } } }),
    (object) => ({ allOf: [object, { required: ['b', 'ab'], properties: { c: { maxLength: 1 } } }] }),
    (object) => ({ ...object, dependentRequired: { a: ['b'] } }),
    (object) => ({ ...object, anyOf: [{ required: ['ab'] }, { required: ['b'] }] }),
  ],
  typesOf(rules, whole, overrides) {
    const [first, second] = Object.values(rules)
    const inner = { type: 'object', properties: { name: first, b: second }, required: ['name'] }
    const properties = { ...rules, home: inner, rows: { type: 'array', items: inner, maxItems: 1 } }
    const schema = whole({ type: 'object', properties, required: ['name', 'c', 'a'] })
    return [schema, { ...schema, minProperties: 0 }].map((each) => typeFromJsonSchema(each, overrides))
  },
}

const OVERRIDES = [
  {},
  {},
  { c: null, name: null },
  { c: { when: () => isShown.value }, a: { when: () => isShown.value } },
  { b: { errorBubbling: true }, ab: { disabled: () => !isShown.value } },
  { b: { constraints: (text) => text !== 'long' }, ab: { mapped: false } },
]

const RECORDS = [
  undefined,
  { id: 1, name: 'xy', c: null },
  { rows: [{}], b: null, ab: 'xy', home: { b: null }, zip: 2 },
]

function leavesOf(view) {
  const children = Object.values(view.children)
  return children.length || Array.isArray(view.children) ? children.flatMap(leavesOf) : [view]
}

const pick = (items, number) => items[number % items.length]

function type(form, number, text) {
  pick(leavesOf(form), number).value = text
}

/** What is done to each of the two forms. */
const TO_A_FORM = {
  type,
  typeAgain: type,
  typeOnceMore: type,
  assign: (form, number, text) => (pick(leavesOf(form), number).data = text === '7' ? 7 : null),
  setExtra: (form, number) => (form.data.id = number % 3),
  add: (form) => form.get('rows').add(),
  remove: (form) => form.get('rows').children.length && form.get('rows').remove(0),
  resetOne: (form, number) => pick(Object.values(form.children), number).reset(),
  reset: (form, number) => form.reset(pick(RECORDS, number)),
  refuse: (form) => form.setErrors({ a: 'Refused' }),
  validate: (form) => form.validate(),
  validateOne: (form, number) => pick(leavesOf(form), number).validate(),
  submit: async (form) => (await form.submit()).data,
  typeAndSubmit: async (form, number, text) => (type(form, number, text), (await form.submit()).data),
}

const record = shallowRef()

/** What is done once, and reaches both. */
const TO_BOTH = {
  ban: (_, text) => (banned.value = text),
  translate: () => (locale.value = language = language === 'en' ? 'de' : 'en'),
  toggle: () => (isShown.value = !isShown.value),
  refetch: (number) => (record.value = structuredClone(pick(RECORDS, number))),
}

/** No rule here waits for a timer, so all is over after one task. */
const settled = () => new Promise(setImmediate).then(nextTick)

const cases = ({ rules, whole }) =>
  fc.record({
    rules: fc.array(fc.tuple(fc.nat(rules.length - 1), fc.nat(99)), { minLength: KEYS.length, maxLength: KEYS.length }),
    whole: fc.nat(whole.length - 1),
    overrides: fc.nat(OVERRIDES.length - 1),
    loaded: fc.nat(RECORDS.length - 1),
    validateOn: fc.constantFrom('input', 'blur'),
    validationGroups: fc.constantFrom('Default', 'Default', ['Default', 'more'], 'more'),
    steps: fc.array(
      fc.tuple(fc.constantFrom(...Object.keys({ ...TO_A_FORM, ...TO_BOTH })), fc.nat(99), fc.constantFrom(...TEXTS)),
      { minLength: 15, maxLength: 25 },
    ),
  })

async function compareTwins(library, { rules, whole, overrides, loaded, validateOn, validationGroups, steps }) {
  const ruleAt = ([rule, number], index) =>
    library.rules[rule]({ other: pick(KEYS, number), earlier: index ? pick(KEYS.slice(0, index), number) : 'id' })
  const shape = Object.fromEntries(KEYS.map((key, index) => [key, ruleAt(rules[index], index)]))
  const types = library.typesOf(shape, library.whole[whole], OVERRIDES[overrides])
  const constraints = [inGroups('more', ({ b }) => b !== 'x' || 'Not in this group'), ({ a }) => a !== 'long']
  const options = { data: record, keepEdits: true, locale, validateOn, validationGroups, onSubmit() {} }
  ;[banned.value, isShown.value, record.value] = ['x', true, structuredClone(RECORDS[loaded])]
  const scope = effectScope()
  const forms = scope.run(() =>
    types.map((parent) => useForm(defineType({ parent, options: { constraints } }), options)),
  )
  try {
    for (const [name, number, text] of [['validate'], ...steps]) {
      TO_BOTH[name]?.(number, text)
      // A full run does not follow what a rule reads after an async one has answered, so a key makes it run.
      const act = /ban|translate/.test(name) ? type : TO_A_FORM[name]
      const [inPieces, inFull] = await Promise.all(forms.map((form) => act?.(form, number, text)))
      await settled()
      expect(errorsOf(forms[0]), name).toEqual(errorsOf(forms[1]))
      if (/validate|submit/i.test(name)) expect(inPieces, name).toEqual(inFull)
    }
  } finally {
    scope.stop()
  }
}

test.each(Object.entries({ yup: YUP, zod: ZOD, 'JSON Schema': JSON_SCHEMA }))(
  'under one %s, errors are those of a full run',
  (_, library) =>
    fc.assert(
      fc.asyncProperty(cases(library), (each) => compareTwins(library, each)),
      { seed: SEED, numRuns: RUNS, endOnFailure: true },
    ),
  120_000,
)

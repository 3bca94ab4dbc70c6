import {
  hasConditions,
  isYupRef,
  settingsOf,
  statesOptionality,
  type YupSchema,
} from '../../validation/yup-internals.js'

export const isLazy = (schema: YupSchema): boolean => schema.type === 'lazy'

export const hasTest = (schema: YupSchema, name: string): boolean =>
  schema.describe().tests.some((t) => t.name === name)

/** The values of `oneOf`, without the empty ones. With a ref among them, as in a confirmation, they are no list. */
export function choicesOf(schema: YupSchema): unknown[] | undefined {
  const choices = isLazy(schema) ? [] : schema.describe().oneOf.filter((each) => each != null && each !== '')
  return choices.length && !choices.some((each) => Object(each).type === 'ref') ? choices : undefined
}

/** The limits that are known beforehand, and that a value may equal. */
export function limitsOf(schema: YupSchema): { min?: number | Date; max?: number | Date } {
  // A condition may lift them.
  if (isLazy(schema) || hasConditions(schema)) return {}
  const params: Record<string, unknown> = {}
  for (const test of schema.describe().tests) {
    if (/^(min|max|length)$/.test(test.name!)) Object.assign(params, test.params)
  }
  const { more, less, length } = params
  if (hasTest(schema, 'integer')) {
    if (typeof more === 'number') params.min = Math.floor(more) + 1
    if (typeof less === 'number') params.max = Math.ceil(less) - 1
  }
  const limits = Object.entries({ min: length ?? params.min, max: length ?? params.max })
  return Object.fromEntries(
    limits
      .filter(([, limit]) => limit !== undefined && !isYupRef(limit))
      .map(([name, limit]) => [name, schema.type === 'date' ? schema.cast(limit, {}) : limit]),
  )
}

/** Every schema is optional at first, but yup fills a missing object in. So an object is optional only if it says so. */
export function isOptionalObject(schema: YupSchema): boolean {
  const settings = settingsOf(schema)
  const hasEmptyDefault = 'default' in settings && settings.default == null
  return settings.nullable || (settings.optional && (statesOptionality(schema) || hasEmptyDefault))
}

/** Whether the schema refuses what an untouched control holds. */
export function isRequired(schema: YupSchema): boolean {
  if (isLazy(schema)) return false
  if (schema.type === 'object') return !isOptionalObject(schema)
  if (schema.type === 'array') return !!limitsOf(schema).min
  if (schema.type !== 'boolean') return !settingsOf(schema).optional && !settingsOf(schema).nullable
  const { oneOf, tests } = schema.describe()
  const isTrue = tests.some(({ name, params }) => name === 'is-value' && params?.value === 'true')
  return isTrue || (oneOf.length > 0 && oneOf.every((each) => each === true))
}

import type { SchemaDescription } from 'yup'

/** What is read of a yup schema. A lazy schema and a ref have only `type`, if that. */
export interface Schema {
  type?: string
  spec: { label?: string; optional: boolean; nullable: boolean; default?: unknown }
  fields?: Record<string, Schema>
  innerType?: Schema
  conditions?: unknown[]
  internalTests: { optionality?: unknown }
  describe(): SchemaDescription
  resolve(options: object): Schema
  cast(value: unknown, options: object): unknown
  clone(spec?: object): Schema
  getDefault(): unknown
}

export const isRef = (value: unknown): boolean => '__isYupRef' in Object(value)

export const isLazy = (schema: Schema): boolean => schema.type === 'lazy'

export const hasTest = (schema: Schema, name: string): boolean => schema.describe().tests.some((t) => t.name === name)

/** The values of `oneOf`, without the empty ones. With a ref among them, as in a confirmation, they are no list. */
export function choicesOf(schema: Schema): unknown[] | undefined {
  const choices = isLazy(schema) ? [] : schema.describe().oneOf.filter((each) => each != null && each !== '')
  return choices.length && !choices.some((each) => Object(each).type === 'ref') ? choices : undefined
}

/** The limits that are known beforehand, and that a value may equal. */
export function limitsOf(schema: Schema): { min?: number | Date; max?: number | Date } {
  // A condition may lift them.
  if (isLazy(schema) || schema.conditions?.length) return {}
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
      .filter(([, limit]) => limit !== undefined && !isRef(limit))
      .map(([name, limit]) => [name, schema.type === 'date' ? schema.cast(limit, {}) : limit]),
  )
}

/** Every schema is optional at first, but yup fills a missing object in. So an object is optional only if it says so. */
export const isOptionalObject = ({ spec, internalTests }: Schema): boolean =>
  spec.nullable || (spec.optional && (!!internalTests.optionality || ('default' in spec && spec.default == null)))

/** Whether the schema refuses what an untouched control holds. */
export function isRequired(schema: Schema): boolean {
  if (isLazy(schema)) return false
  if (schema.type === 'object') return !isOptionalObject(schema)
  if (schema.type === 'array') return !!limitsOf(schema).min
  if (schema.type !== 'boolean') return !schema.spec.optional && !schema.spec.nullable
  const { oneOf, tests } = schema.describe()
  const isTrue = tests.some(({ name, params }) => name === 'is-value' && params?.value === 'true')
  return isTrue || (oneOf.length > 0 && oneOf.every((each) => each === true))
}

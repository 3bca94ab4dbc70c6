/**
 * A JSON Schema as the rest of the adapter has it: in draft 2020-12, with only well-formed keywords, and with
 * each reference replaced by an `allOf` of its target. So it may contain itself.
 */
export interface Schema {
  type?: string[]
  enum?: unknown[]
  format?: string
  pattern?: string
  minLength?: number
  maxLength?: number
  minimum?: number
  maximum?: number
  exclusiveMinimum?: number
  exclusiveMaximum?: number
  multipleOf?: number

  items?: Schema
  prefixItems?: Schema[]
  unevaluatedItems?: Schema
  contains?: Schema
  minContains?: number
  maxContains?: number
  minItems?: number
  maxItems?: number
  uniqueItems?: boolean

  properties?: Record<string, Schema>
  patternProperties?: Record<string, Schema>
  additionalProperties?: Schema
  unevaluatedProperties?: Schema
  propertyNames?: Schema
  required?: string[]
  minProperties?: number
  maxProperties?: number

  allOf?: Schema[]
  anyOf?: Schema[]
  oneOf?: Schema[]
  not?: Schema
  if?: Schema
  then?: Schema
  else?: Schema

  title?: string
  description?: string
  default?: unknown
  /** Gives the default anew, where a schema library has a function for it. */
  makeDefault?: () => unknown
  /** Gives what a schema's author says of an empty value, if anything. */
  requiredMessage?: () => unknown
  examples?: unknown[]
  readOnly?: boolean
  contentMediaType?: string
  /** A file's `maxLength`, which is in bytes. */
  maxSize?: number
  /** OpenAPI's: the key that tells the branches of its union apart, and the values of that key for each branch. */
  discriminator?: { key: string; kinds: Map<Schema, string[]> }
}

/** A validator's word on a value. */
export type Accepts = (schema: Schema, value: unknown) => boolean

/** The schema `true`. */
export const ANYTHING: Schema = {}

/** The schema `false`. */
export const NOTHING: Schema = { not: ANYTHING }

/** A form's default limits. A schema is measured against them before there is a form. */
export const LIMITS = { views: 100_000, depth: 64 }

/** The schemas that apply to the same value as this one. */
export const inPlace = (schema: Schema): Schema[] =>
  [schema.allOf, schema.anyOf, schema.oneOf, schema.not, schema.if, schema.then, schema.else].flatMap(
    (each) => each ?? [],
  )

/** A schema and all that its `allOf`s bring, the nearest first. `more` names others that must hold with one of them. */
export function withAllOf(schema: Schema, more?: (each: Schema) => Schema[]): Schema[] {
  const found = new Set([schema])
  for (const each of found) for (const other of [...(each.allOf ?? []), ...(more?.(each) ?? [])]) found.add(other)
  return [...found]
}

export const allOf = (schemas: Schema[]): Schema => (schemas.length === 1 ? schemas[0] : { allOf: schemas })

export const anyOf = (schemas: Schema[]): Schema => (schemas.length === 1 ? schemas[0] : { anyOf: schemas })

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** The name that `type` has for a value. */
export const typeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : Number.isInteger(value) ? 'integer' : typeof value

export const hasType = (types: readonly string[], type: string): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'))

/** The schemas that the value of one key must pass, by one schema's own keywords. */
export function schemasForKey({ properties, patternProperties, additionalProperties }: Schema, key: string): Schema[] {
  const named = properties && Object.hasOwn(properties, key) ? [properties[key]] : []
  for (const [pattern, schema] of Object.entries(patternProperties ?? {})) {
    if (new RegExp(pattern, 'u').test(key)) named.push(schema)
  }
  return named.length || !additionalProperties ? named : [additionalProperties]
}

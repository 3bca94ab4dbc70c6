import { isRecord, type Schema } from './schema.js'

type Given = Record<string, unknown>

const isText = (value: unknown): value is string => typeof value === 'string'

/** The keywords that hold no schema, with a test for a value that is well formed. Any other value is passed over. */
const PLAIN: [names: string, isSound: (value: unknown) => boolean][] = [
  ['title description contentMediaType', isText],
  // The validator looks a format up in a plain object.
  ['format', (value) => isText(value) && !(value in Object.prototype)],
  ['minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties', Number.isInteger],
  ['minimum maximum exclusiveMinimum exclusiveMaximum', Number.isFinite],
  ['multipleOf', (value) => Number.isFinite(value) && (value as number) > 0],
  ['uniqueItems readOnly', (value) => typeof value === 'boolean'],
  ['enum examples', Array.isArray],
  ['default', (value) => value !== undefined],
  ['requiredMessage', (value) => typeof value === 'function'],
]

const TESTS = new Map(PLAIN.flatMap(([names, test]) => names.split(' ').map((name) => [name, test])))

const TYPES = /^(null|boolean|integer|number|string|array|object)$/

const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$'

export const textsIn = (value: unknown): string[] => (Array.isArray(value) ? value.filter(isText) : [])

/** Adds a schema that must hold too. */
export function demand(schema: Schema, other: Schema): void {
  ;(schema.allOf ??= []).push(other)
}

/** What OpenAPI and draft 4 spell in another way. */
function readOtherSpellings(given: Given, schema: Schema): void {
  if (given.example !== undefined) schema.examples ??= [given.example]
  if (given.exclusiveMinimum === true) [schema.exclusiveMinimum, schema.minimum] = [schema.minimum, undefined]
  if (given.exclusiveMaximum === true) [schema.exclusiveMaximum, schema.maximum] = [schema.maximum, undefined]
  if (given.type === 'file') Object.assign(schema, { type: ['string'], format: 'binary' })
  if (given.contentMediaType === 'application/octet-stream' && !given.contentEncoding) schema.format ??= 'binary'
  if (schema.format === 'binary')
    Object.assign(schema, { maxSize: schema.maxLength, minLength: undefined, maxLength: undefined })
  // No draft has this format, and the validator's test for it takes seconds on a long host name. Its field checks it.
  if (schema.format === 'url') schema.format = 'web-address'
  if (schema.format === 'byte') demand(schema, { pattern: BASE64 })
  if (schema.format === 'int32') demand(schema, { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 })
}

/** Whether it says in OpenAPI 3.0's way, or Swagger's, that it may be `null`. */
export const saysNullable = (given: unknown): boolean =>
  isRecord(given) && (given.nullable === true || given['x-nullable'] === true)

/** Copies the keywords that hold no schema and no pattern. */
export function readKeywords(given: Given, schema: Schema): void {
  for (const [name, value] of Object.entries(given)) {
    if (TESTS.get(name)?.(value)) Object.assign(schema, { [name]: value })
  }
  if (typeof given.default === 'function')
    Object.assign(schema, { makeDefault: given.default, default: given.default() })
  const types = textsIn([given.type].flat()).filter((type) => TYPES.test(type))
  if (types.length) schema.type = saysNullable(given) ? [...types, 'null'] : types
  if (Array.isArray(given.required)) schema.required = textsIn(given.required)
  if (given.const !== undefined) {
    if (schema.enum) demand(schema, { enum: schema.enum })
    schema.enum = [given.const]
  }
  readOtherSpellings(given, schema)
}

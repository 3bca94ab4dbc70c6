import { withAllOf, type Schema } from '../guess/read/schema.js'
import type { ByKey } from '../guess/value/pieces-by-key.js'
import { check } from './check.js'

/** The keywords of an object that say nothing of two keys together. */
const SEPARABLE = new Set<string>([
  'type',
  'properties',
  'patternProperties',
  'additionalProperties',
  'propertyNames',
  'required',
  'allOf',
  'title',
  'description',
  'default',
  'examples',
  'readOnly',
] satisfies (keyof Schema)[])

const isSeparable = (schema: Schema): boolean =>
  Object.entries(schema).every(([keyword, given]) => given === undefined || SEPARABLE.has(keyword))

/** Makes schemas that ask of an object what this one asks of some keys. */
function narrowerOf(schema: Schema): (keys: string[]) => Schema {
  const { properties = {}, required = [] } = schema
  const places = new Map(required.map((key, place) => [key, place]))
  const bases = schema.allOf?.map(narrowerOf)
  return (keys) => ({
    ...schema,
    properties: Object.fromEntries(
      keys.filter((key) => Object.hasOwn(properties, key)).map((key) => [key, properties[key]]),
    ),
    required: keys.filter((key) => places.has(key)).sort((a, b) => places.get(a)! - places.get(b)!),
    allOf: bases?.map((narrow) => narrow(keys)),
  })
}

export function byKey(schema: Schema): ByKey | undefined {
  const schemas = withAllOf(schema)
  if (!schemas.every(isSeparable)) return undefined
  const keys = schemas.flatMap(({ properties = {}, required = [] }) => [...Object.keys(properties), ...required])
  const narrow = narrowerOf(schema)
  return { keys: [...new Set(keys)], check: (keys, value, view) => check(value, view, narrow(keys)) }
}

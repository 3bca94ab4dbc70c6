import { validate } from '@cfworker/json-schema'
import { isPlain } from '../../data/plain.js'
import type { Accepts } from '../guess/read/schema.js'

/** A value as it would arrive in JSON. The validator throws on anything else. A file counts as a string. */
export function asJson(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, asJson)
  if (isPlain(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined)
    return Object.fromEntries(entries.map(([key, item]) => [key, asJson(item)]))
  }
  if (value == null || Number.isNaN(value)) return null
  if (typeof value === 'bigint') return Number(value)
  if (typeof value !== 'object' && typeof value !== 'function') return value
  return 'toJSON' in value ? JSON.parse(JSON.stringify(value)) : String(value)
}

/** The same as `accepts`, for a value that is JSON already. Its references are linked, so there is none to look up. */
export const acceptsJson: Accepts = (schema, json) => validate(json, schema as never, '2020-12', {}).valid

export const accepts: Accepts = (schema, value) => acceptsJson(schema, asJson(value))

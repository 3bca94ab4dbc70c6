import { detach, isPlain } from '../data/plain.js'
import { readKey } from '../type/path.js'
import { hasConditions, isYupRef, isYupSchema, partOf, resolve, settingsOf, type YupSchema } from './yup-internals.js'

export const isConditional = (schema?: YupSchema): boolean =>
  !!schema && (schema.type === 'lazy' || hasConditions(schema))

/** Puts `null` back in a copy whose empty values are `undefined`, wherever the schema is nullable. */
export function restoreNulls(given: YupSchema | undefined, value: unknown, parent: unknown): unknown {
  if (!given || isYupRef(given) || (value !== undefined && !isPlain(value))) return value
  const schema = resolve(given, value, parent)
  if (!value) return settingsOf(schema).nullable ? null : undefined
  const keys = Object.keys(value)
  const asCast = castSiblings(schema, value)
  // A condition reads the keys beside it, so those that have none go first.
  for (const conditional of [false, true]) {
    for (const key of keys) {
      const part = partOf(schema, key)
      if (part && isConditional(part) === conditional) value[key] = restoreNulls(part, value[key], asCast)
    }
  }
  return value
}

/** An object as a condition sees it during validation, where each key has been cast, and has its default. */
export function castSiblings(schema: YupSchema, data: object): object {
  if (Array.isArray(data)) return data
  const get = (_: object, key: string): unknown => {
    const part = partOf(schema, key)
    const value = readKey(data, key)
    return part && !isConditional(part) ? part.cast(value, { assert: false, parent: data }) : value
  }
  return new Proxy(data, { get })
}

/** Another field's data, for a condition to read. It is `null` if it is empty and one of its schemas is nullable. */
export const asYupSibling = (constraints: readonly unknown[] | undefined, data: unknown): unknown =>
  detach(data, true) ?? (constraints?.some((each) => isYupSchema(each) && settingsOf(each).nullable) ? null : undefined)

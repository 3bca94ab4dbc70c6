// The validator says whether a value passes. Its own errors are in English, and list each branch that it tried.
// So for a value that fails, this goes down the schema and asks the validator about each piece.
import { same } from '../../data/plain.js'
import { say, type Message } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import { schemaMessages } from '../../locale/messages/schema.js'
import { readKey } from '../../type/path.js'
import { ANYTHING, hasType, isRecord, NOTHING, schemasForKey, typeOf, type Schema } from '../guess/read/schema.js'
import { isOnlyBlank } from '../guess/spec/blanks.js'
import { propertiesOf } from '../guess/spec/properties.js'
import { specOf } from '../guess/spec/spec.js'
import { acceptsJson } from './accepts.js'
import { KEYWORD_MESSAGES } from './keyword-messages.js'

/** What is wrong at some keys into a value. */
export interface Fault {
  keys: string[]
  text: Message
  /** It is about the last key itself, and not its value. */
  isOfKey?: boolean
  /** The object there must have one of these keys. */
  oneOfKeys?: string[]
}

const below = (key: string | number, faults: Fault[]): Fault[] =>
  faults.map((fault) => ({ ...fault, keys: [String(key), ...fault.keys] }))

const here = (text: Message): Fault[] => [{ keys: [], text }]

function byKeyword(schema: Schema, value: unknown): Fault[] {
  for (const [name, messageFor] of Object.entries(KEYWORD_MESSAGES)) {
    const given = schema[name as keyof Schema]
    if (given === undefined || acceptsJson({ [name]: given }, value)) continue
    return here(value === null ? say(coreMessages, 'required') : messageFor(given as never))
  }
  return []
}

function inObject(schema: Schema, object: Record<string, unknown>): Fault[] {
  const { required = [], propertyNames = ANYTHING } = schema
  const missing = required.filter((key) => !Object.hasOwn(object, key))
  function atKey(key: string): Fault[] {
    const schemas = schemasForKey(schema, key)
    const ofKey = explain(schemas.includes(NOTHING) ? NOTHING : propertyNames, key)
    if (ofKey.length) return ofKey.map((fault) => ({ ...fault, isOfKey: true }))
    return schemas.flatMap((each) => explain(each, object[key]))
  }
  return [
    ...missing.flatMap((key) => below(key, here(say(coreMessages, 'required')))),
    ...Object.keys(object).flatMap((key) => below(key, atKey(key))),
  ]
}

function inArray({ prefixItems = [], items, uniqueItems }: Schema, array: unknown[]): Fault[] {
  return array.flatMap((item, index) => {
    const schema = prefixItems[index] ?? items
    const faults = schema ? explain(schema, item) : []
    const isRepeated = uniqueItems && !faults.length && array.findIndex((other) => same(other, item)) < index
    return below(index, isRepeated ? here(say(schemaMessages, 'repeatedEntry')) : faults)
  })
}

/** Whether a branch could be meant for a value: it is for that type, and lists no other values for the value's keys. */
function suits(branch: Schema, value: unknown): boolean {
  const spec = specOf(branch)
  if (isOnlyBlank(branch) || (spec.types && !hasType(spec.types, typeOf(value)))) return false
  if (spec.unions.some(({ branches }) => !branches.some((each) => suits(each, value)))) return false
  return [...propertiesOf(spec).values()].every(({ key, spec: { constants } }) => {
    const given = readKey(value, key)
    return given == null || constants?.length !== 1 || same(constants[0].value, given)
  })
}

/** A union that only asks for one of some keys, as in "an email address or a phone number". */
function keysAskedFor(branches: Schema[]): string[] | undefined {
  const keys = branches.map((each) =>
    Object.keys(each).length === 1 && each.required?.length === 1 ? each.required : [],
  )
  return keys.every(({ length }) => length) ? keys.flat() : undefined
}

function inUnion(name: 'anyOf' | 'oneOf', branches: Schema[] | undefined, value: unknown): Fault[] {
  if (!branches || acceptsJson({ [name]: branches }, value)) return []
  const oneOfKeys = keysAskedFor(branches)
  if (oneOfKeys) return [{ keys: [], text: say(schemaMessages, 'fillOne'), oneOfKeys }]
  const candidates = branches.filter((each) => suits(each, value)).map((each) => explain(each, value))
  const [nearest] = candidates.sort((a, b) => a.length - b.length)
  // Where several branches suit, what one of them lacks would be a guess. A value that is listed nowhere is not.
  const isClear = candidates.length === 1 || !!nearest?.every(({ keys }) => keys.length)
  return isClear && nearest.length ? nearest : here(say(coreMessages, value === null ? 'required' : 'invalid'))
}

/** All that is wrong with a JSON value. It is never empty for a value that the validator refuses. */
export function explain(schema: Schema, value: unknown): Fault[] {
  if (acceptsJson(schema, value)) return []
  if (schema === NOTHING) return here(say(schemaMessages, 'notAllowed'))
  const consequence = schema.if && (acceptsJson(schema.if, value) ? schema.then : schema.else)
  const faults = [
    ...byKeyword(schema, value),
    ...(isRecord(value) ? inObject(schema, value) : Array.isArray(value) ? inArray(schema, value) : []),
    ...[...(schema.allOf ?? []), consequence ?? []].flat().flatMap((each) => explain(each, value)),
    ...inUnion('anyOf', schema.anyOf, value),
    ...inUnion('oneOf', schema.oneOf, value),
  ]
  return faults.length ? faults : here(say(coreMessages, 'invalid'))
}

import { humanize } from '../../../locale/humanize.js'
import { builtIn } from '../../../type/built-in.js'
import { joinPath } from '../../../type/field.js'
import type { Field, Fields, Type } from '../../../type/type.js'
import type { View } from '../../../type/view.js'
import { keysThatStartAbsent } from '../spec/absence.js'
import { hasFields } from '../spec/layout.js'
import { propertiesOf, rivalKeys, type Property } from '../spec/properties.js'
import type { Spec } from '../spec/spec.js'
import { isFieldKey } from '../spec/tagged-union.js'
import { whenRequired, whenShown } from './conditions.js'
import type { Guess, GuessedField, Place } from './place.js'

/** The key of the field for `a.b` is `a_b`, or the like if that is taken. */
function fieldKeyFor(key: string, isTaken: (key: string) => boolean): string {
  let fieldKey = key.replace(/[.[\]\s]|^$/g, '_')
  while (isTaken(fieldKey) || !isFieldKey(fieldKey)) fieldKey += '_'
  return fieldKey
}

/** A field that has another key than its data is still posted under the data's. */
const postedUnder = (key: string, parent: Type): Type =>
  builtIn({
    parent,
    postedAs: ({ parent }: View) => (parent!.vars.fullName ? `${parent!.vars.fullName}[${key}]` : key),
  })

/** The label of each key. A title that two keys share, as they refer to one schema, would not tell them apart. */
function labelsOf(properties: Property[]): (property: Property) => string {
  const counts = new Map<string | undefined, number>()
  for (const { spec } of properties) counts.set(spec.first('title'), (counts.get(spec.first('title')) ?? 0) + 1)
  return ({ key, spec }) => (counts.get(spec.first('title')) === 1 && spec.first('title')) || inWords(key)
}

/** Keys from outside may have dots, hyphens and runs of capitals, as `SMS.callback-url` has. */
const inWords = (key: string): string =>
  humanize(key.replace(/[.[\]-]/g, ' ').replace(/(?<=[A-Z])[A-Z]+(?![a-z])/g, (run) => run.toLowerCase()))

/** The options by which a field follows the conditions of its object. */
function conditionalOptions(property: Property, spec: Spec, { guesser: { accepts } }: Place): object {
  if (!accepts) return {}
  const { required, requiredIf, shownIf } = property
  const { type, isNullable } = property.spec
  // A box or a list is never missing, and a sub-form leaves that to its fields.
  const canBeMissing = !isNullable && type !== 'boolean' && type !== 'array' && !hasFields(property.spec)
  return {
    when: shownIf && whenShown(shownIf, { spec, accepts }),
    required: !required && requiredIf.length && canBeMissing ? whenRequired(requiredIf, { spec, accepts }) : undefined,
  }
}

/** A default may be a new id or the present time. A `fields` function runs for each form and each entry. */
function withFreshDefaults(fields: Map<string, GuessedField>): Fields | (() => Fields) {
  if (![...fields.values()].some(({ makeDefault }) => makeDefault)) return Object.fromEntries(fields)
  const fresh = ({ type, options, makeDefault }: GuessedField): Field => ({
    type,
    options: makeDefault ? { ...options, defaultData: makeDefault() } : options,
  })
  return () => Object.fromEntries(Array.from(fields, ([key, field]) => [key, fresh(field)]))
}

/** What makes a sub-form a piece of a union: the keys that are its to draw, and the type that it builds on. */
interface Share {
  has(key: string): boolean
  parent?: Type
}

export function guessObject(spec: Spec, place: Place, share?: Share): Guess {
  const all = propertiesOf(spec)
  // No field can have the key `__proto__`. Its data passes through.
  const properties = [...all.values()].filter(({ key }) => key !== '__proto__' && (share?.has(key) ?? true))
  const absent = keysThatStartAbsent(spec, !!share)
  const rivals = new Set(rivalKeys(spec))
  const labelOf = labelsOf(properties)
  const fields = new Map<string, GuessedField>()
  const errorMapping: Record<string, string> = {}
  let size = 1
  for (const property of properties) {
    const { key, required } = property
    const options = { label: labelOf(property), ...conditionalOptions(property, spec, place) }
    const inner = { ...place, path: joinPath(place.path, key) }
    const role = { required, startsAbsent: absent.has(key), startsEmpty: !required && rivals.has(key), options }
    const field = place.guesser.field(property.spec, inner, role)
    if (!field) continue
    size += field.size
    if (isFieldKey(key)) {
      fields.set(key, field)
      continue
    }
    const fieldKey = fieldKeyFor(key, (each) => all.has(each) || fields.has(each))
    fields.set(fieldKey, {
      ...field,
      type: postedUnder(key, field.type),
      options: { ...field.options, propertyPath: [key] },
    })
    // A server's path is split at the key's dots.
    if (/^\w+(\.\w+)+$/.test(key) && !all.has(key.split('.')[0])) errorMapping[key] = fieldKey
  }
  const options = Object.keys(errorMapping).length ? { errorMapping } : undefined
  return { type: builtIn({ parent: share?.parent, fields: withFreshDefaults(fields), options }), size }
}

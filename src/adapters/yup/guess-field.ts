import { fail } from '../../diagnostics/errors.js'
import { CollectionType } from '../../fields/collection.js'
import { RangeType } from '../../fields/range.js'
import { humanize } from '../../locale/humanize.js'
import { defineType } from '../../type/define-type.js'
import { joinPath } from '../../type/field.js'
import { mergeOptions } from '../../type/merge-options.js'
import type { GivenOptions, OptionContext } from '../../type/options.js'
import { readKey } from '../../type/path.js'
import type { Field, Fields } from '../../type/type.js'
import { detach } from '../../data/plain.js'
import { asYupSibling } from '../../validation/yup-data.js'
import {
  entryOf,
  fieldsOf,
  hasConditions,
  isYupRef,
  resolve,
  settingsOf,
  type YupSchema,
} from '../../validation/yup-internals.js'
import { guessValue, type Guess } from './guess-value.js'
import type { Change, Overrides } from '../guess/overrides.js'
import { isLazy, isOptionalObject, isRequired, limitsOf } from './schema.js'

/** Where a schema stands. */
interface Place {
  path: string
  /** What messages call it, unless it has a label of its own. */
  label: string
  overrides: Overrides
  siblings?: Record<string, YupSchema>
}

export interface Guessed {
  /** Each call runs the schema's default anew. */
  field(): Field
  /** The copy of the schema that validates the form. */
  schema: YupSchema
  /** Whether a default of its own, or of its entries, is a function. */
  varies: boolean
}

interface Kind extends Guess {
  entry?: Guessed
  /** The schema with the copies of its parts in it, if it has parts. */
  schema?: YupSchema
}

/** A copy whose messages name the field as its label does, and in which a nullable key may also be missing from the data. */
function forForm(schema: YupSchema, label: string): YupSchema {
  if (isLazy(schema)) return schema
  const labelled = schema.label(label)
  const copy = settingsOf(schema).nullable ? labelled.optional() : labelled
  return schema.type === 'object' && isOptionalObject(schema) ? copy.default(undefined) : copy
}

/** A schema with `when` is required or not by the data, which it is shown as validation would show it. */
const requiredNow =
  (schema: YupSchema, siblings: Record<string, YupSchema> = {}) =>
  ({ view, parent }: OptionContext): boolean => {
    const read = (_: object, key: string): unknown => {
      const sibling = readKey(siblings, key) as YupSchema | undefined
      const data = asYupSibling([sibling], readKey(parent.data, key))
      return sibling?.cast(data, { assert: false }) ?? data
    }
    return isRequired(resolve(schema, detach(view.data, true), new Proxy({}, { get: read })))
  }

function guessObject(schema: YupSchema, { path, overrides }: Place): Kind | undefined {
  const siblings = fieldsOf(schema)!
  if (!Object.keys(siblings).length) return undefined
  const children: [string, Guessed][] = []
  for (const [key, child] of Object.entries(siblings)) {
    // A ref is a copy of another field, and nothing to type.
    const place = { path: joinPath(path, key), label: humanize(key), overrides, siblings }
    const guessed = isYupRef(child) ? undefined : guessField(child, place)
    if (guessed) children.push([key, guessed])
  }
  const fields = (): Fields => Object.fromEntries(children.map(([key, child]) => [key, child.field()]))
  return {
    type: defineType({ fields: children.some(([, child]) => child.varies) ? fields : fields() }),
    schema: schema.shape(Object.fromEntries(children.map(([key, child]) => [key, child.schema]))),
  }
}

function guessEntry(schema: YupSchema, { path, overrides }: Place): Guessed | undefined {
  const place = { path: `${path}.*`, label: settingsOf(schema).label!, overrides }
  const entry = guessField(entryOf(schema) ?? fail('cannot-guess', path, 'an array that does not say of what'), place)
  return entry ?? fail('not-a-type', place.path, null)
}

function guessKind(schema: YupSchema, place: Place, change: Change): Kind {
  const value = guessValue(schema)
  if (schema.type === 'array' && (change.type ? change.type === CollectionType : !value)) {
    const options = { allowAdd: true, allowDelete: true, required: true, ...limitsOf(schema) }
    const entry = change.options.entryType ? undefined : guessEntry(schema, place)
    return { type: CollectionType, options, entry, schema: entry && schema.of(entry.schema) }
  }
  if (!change.type || change.type === value?.type) {
    const guess = value ?? (schema.type === 'object' ? guessObject(schema, place) : undefined)
    const what = schema.type === 'object' ? 'an object with no fields' : `a ${schema.type} schema`
    return guess ?? fail('cannot-guess', place.path, what)
  }
  // A numeric step is what makes a slider give numbers.
  const options = change.type === RangeType && schema.type === 'number' ? { step: 1 } : {}
  // A native number input would take the limits in the unit that it shows, which may not be the data's.
  const keepsLimits = schema.type !== 'number' || !change.options.html5
  return { type: change.type, options, lasting: keepsLimits ? value?.lasting : undefined }
}

/** The field for a schema, or nothing where the overrides leave it out. */
export function guessField(given: YupSchema, place: Place): Guessed | undefined {
  const change = place.overrides.take(place.path)
  if (!change) return undefined
  const { label } = change.options
  const settings = settingsOf(given)
  const copy = forForm(given, typeof label === 'string' ? label : (settings.label ?? place.label))
  const { type, options, lasting, entry, schema = copy } = guessKind(copy, place, change)
  const required = hasConditions(given) ? requiredNow(given, place.siblings) : isRequired(given)
  // Left empty, such a value is its default to yup, and `null` would be refused.
  const fallsBack = !required && !change.options.required && !settings.nullable && !/object|array/.test(given.type!)
  return {
    schema,
    varies: typeof settings.default === 'function' || !!entry?.varies,
    field() {
      const defaultData = settings.default == null ? undefined : given.getDefault()
      const { type: entryType, options: entryOptions } = entry?.field() ?? {}
      const emptyData = fallsBack ? defaultData : undefined
      const common = { label: settings.label, required, defaultData, emptyData, entryType, entryOptions }
      return { type, options: [common, lasting, options, change.options].reduce<GivenOptions>(mergeOptions, {}) }
    },
  }
}

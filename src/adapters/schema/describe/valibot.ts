import { keywordsFor, namedNumbers, type Foreign } from './formats.js'
import type { Tokens } from './tokens.js'

/** valibot calls some of these `date-time` and `time`, but refuses an offset in them. */
const LOCAL_FORMATS = new Map([
  ['iso_date_time', 'date-time-local'],
  ['iso_date_time_second', 'date-time-local'],
  ['iso_time', 'time-local'],
  ['iso_time_second', 'time-local'],
])

function keywordsOfAction({ type, requirement }: Foreign): object | undefined {
  if (LOCAL_FORMATS.has(type)) return { format: LOCAL_FORMATS.get(type), pattern: requirement.source }
  if (type === 'min_value' && requirement instanceof Date) return { minimum: Number(requirement) }
  if (type === 'max_value' && requirement instanceof Date) return { maximum: Number(requirement) }
  if (type === 'max_size') return { maxLength: requirement }
  if (type === 'mime_type') return { anyOf: requirement.map((contentMediaType: string) => ({ contentMediaType })) }
}

/** Whether a schema or an action is one that refuses an empty value, so that its message is about that. */
const refusesEmpty = ({ type, requirement }: Foreign): boolean =>
  /^(string|number|bigint|date|file|enum|picklist|literal|non_empty)$/.test(type) ||
  (type === 'min_length' && requirement === 1)

/** The `libraryOptions` for valibot's converter. */
export function valibotOptions(tokens: Tokens): object {
  function requiredMessageOf(item: Foreign): object | undefined {
    const { kind, type, expects, requirement, message } = item
    if (!message || !refusesEmpty(item)) return undefined
    const issue = { kind, type, requirement, expected: expects, received: 'undefined', input: undefined, message: '' }
    return { requiredMessage: tokens.for(() => (typeof message === 'function' ? message(issue) : message)) }
  }

  return {
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema: schema, jsonSchema }: Foreign): object => ({
      ...jsonSchema,
      ...keywordsFor(schema.class?.name ?? schema.type),
      ...(schema.type === 'enum' && namedNumbers(schema.enum)),
      ...(typeof schema.default === 'function' && { default: tokens.for(schema.default) }),
      ...requiredMessageOf(schema),
    }),
    overrideAction: ({ valibotAction: action, jsonSchema }: Foreign): object => ({
      ...jsonSchema,
      ...keywordsOfAction(action),
      ...requiredMessageOf(action),
    }),
  }
}

import { say, type Message } from '../../locale/message.js'
import { choiceMessages } from '../../locale/messages/choice.js'
import { coreMessages } from '../../locale/messages/core.js'
import { numberMessages } from '../../locale/messages/number.js'
import { schemaMessages } from '../../locale/messages/schema.js'
import { emailMessages, textMessages } from '../../locale/messages/text.js'
import type { Schema } from '../guess/read/schema.js'

const formatMessages = { ...emailMessages, ...textMessages }

const BY_FORMAT = new Map<string, keyof typeof formatMessages>([
  ['email', 'invalidEmail'],
  ['uri', 'invalidUrl'],
  ['uuid', 'invalidUuid'],
])

const wrongFormat = (format: string): Message =>
  BY_FORMAT.has(format) ? say(formatMessages, BY_FORMAT.get(format)!) : say(schemaMessages, 'wrongFormat', { format })

/** What to say when a value fails one keyword, for those that hold no schema. Only the first that fails is said. */
export const KEYWORD_MESSAGES: { [Name in keyof Schema]?: (given: NonNullable<Schema[Name]>) => Message } = {
  type: (types) => say(schemaMessages, 'wrongType', { types: types.join(', ') }),
  enum: () => say(choiceMessages, 'unknownChoice'),
  minLength: (count) => say(schemaMessages, 'tooShort', { count }),
  maxLength: (count) => say(schemaMessages, 'tooLong', { count }),
  format: wrongFormat,
  pattern: (pattern) => say(schemaMessages, 'wrongPattern', { pattern }),
  minimum: (min) => say(numberMessages, 'numberTooSmall', { min }),
  maximum: (max) => say(numberMessages, 'numberTooLarge', { max }),
  exclusiveMinimum: (limit) => say(schemaMessages, 'numberNotAbove', { limit }),
  exclusiveMaximum: (limit) => say(schemaMessages, 'numberNotBelow', { limit }),
  multipleOf: (step) => say(schemaMessages, 'notMultiple', { step }),
  minItems: (count) => say(coreMessages, 'tooFewEntries', { count }),
  maxItems: (count) => say(coreMessages, 'tooManyEntries', { count }),
  minProperties: (count) => say(schemaMessages, 'tooFewKeys', { count }),
  maxProperties: (count) => say(schemaMessages, 'tooManyKeys', { count }),
}

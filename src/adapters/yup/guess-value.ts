import { CheckboxType } from '../../fields/checkbox.js'
import { ChoiceType } from '../../fields/choice.js'
import { DateType } from '../../fields/date.js'
import { EmailType } from '../../fields/email.js'
import { IntegerType } from '../../fields/integer.js'
import { NumberType } from '../../fields/number.js'
import { TextType } from '../../fields/text.js'
import { UrlType } from '../../fields/url.js'
import { UuidType } from '../../fields/uuid.js'
import type { Type } from '../../type/type.js'
import { entryOf, type YupSchema } from '../../validation/yup-internals.js'
import { attr } from '../guess/fields/attributes.js'
import { choicesOf, hasTest, limitsOf } from './schema.js'

export interface Guess {
  type: Type
  /** The options that only this type knows. */
  options?: object
  /** The options that also hold for a type that replaces it. */
  lasting?: object
}

function guessText(schema: YupSchema): Guess {
  if (hasTest(schema, 'email')) return { type: EmailType }
  if (hasTest(schema, 'url')) return { type: UrlType, options: { protocols: ['http', 'https', 'ftp'] } }
  return { type: hasTest(schema, 'uuid') ? UuidType : TextType }
}

/** The field for a schema that one control can show. */
export function guessValue(schema: YupSchema): Guess | undefined {
  if (schema.type === 'boolean') return { type: CheckboxType }
  const { min, max } = limitsOf(schema)
  const multiple = schema.type === 'array'
  const listed = multiple ? entryOf(schema) : schema
  const choices = listed && choicesOf(listed)
  if (choices) return { type: ChoiceType, options: { choices, ...(multiple && { multiple, min, max }) } }
  switch (schema.type) {
    case 'string':
      return { ...guessText(schema), lasting: attr({ minlength: min, maxlength: max }) }
    case 'number':
      return { type: hasTest(schema, 'integer') ? IntegerType : NumberType, lasting: attr({ min, max }) }
    case 'date':
      return { type: DateType, lasting: { input: 'date', min, max } }
  }
  return undefined
}

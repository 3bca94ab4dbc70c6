import { say } from '../locale/message.js'
import { textMessages } from '../locale/messages/text.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { holdsIdentifier } from './identifier.js'

// 26 characters of Crockford's base 32 hold 130 bits, and a ULID has 128.
const normalise = (text: string): string | undefined =>
  /^[0-7][\dA-HJKMNP-TV-Z]{25}$/i.test(text) ? text.toUpperCase() : undefined

/** A ULID, in upper case. */
export const UlidType: Type<'form' | 'ulid', unknown, string> = builtIn(
  holdsIdentifier('ulid', normalise, () => say(textMessages, 'invalidUlid')),
)

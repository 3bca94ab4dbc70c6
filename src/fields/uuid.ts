import { say } from '../locale/message.js'
import { textMessages } from '../locale/messages/text.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { holdsIdentifier } from './identifier.js'

const GROUPS = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/

const normalise = (text: string): string | undefined =>
  GROUPS.exec(text.toLowerCase().replace(/^urn:uuid:|^\{(.*)\}$/, '$1'))
    ?.slice(1)
    .join('-')

/** A UUID of any version, in lower case with hyphens. It is also read in braces, as a URN and without hyphens. */
export const UuidType: Type<'form' | 'uuid', unknown, string> = builtIn(
  holdsIdentifier('uuid', normalise, () => say(textMessages, 'invalidUuid')),
)

import type { Message } from '../locale/message.js'
import { plainDigits } from '../locale/plain-digits.js'
import type { TypeDefinition } from '../type/type.js'
import { savedText } from './saved-text.js'
import { holdsText } from './text.js'

/** A word processor makes dashes of hyphens. */
const tidy = (text: string): string => plainDigits(text).replace(/[\p{Pd}−]/gu, '-')

/**
 * Defines a type whose data is an identifier with one right spelling, which `normalise` gives.
 * Text that it does not know reaches the data as it is, and gets the complaint.
 */
export const holdsIdentifier = (
  name: string,
  normalise: (text: string) => string | undefined,
  complaint: () => Message,
): TypeDefinition<unknown> => ({
  ...holdsText,
  name,
  transformer: { toView: String, toData: (value) => normalise(tidy(String(value))) ?? String(value) },
  control: (control) => ({ ...control, spellcheck: 'false' }),
  check(data, _, options) {
    const text = savedText(data, options)
    return !!text && !normalise(tidy(text)) && complaint()
  },
})

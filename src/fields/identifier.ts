import type { Message } from '../locale/message.js'
import type { TypeDefinition } from '../type/type.js'
import { holdsText } from './text.js'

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
  transformer: { toView: String, toData: (value) => normalise(String(value)) ?? String(value) },
  control: (control) => ({ ...control, spellcheck: 'false' }),
  check: (data) => !!data && !normalise(String(data)) && complaint(),
})

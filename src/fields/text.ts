import { builtIn } from '../type/built-in.js'
import type { TypeDefinition, Type } from '../type/type.js'

/** What the types share whose data is one string. A number in the data is shown, and stays a number until it is edited. */
export const holdsText = {
  options: { compound: false },
  transformer: { toView: String, toData: (value) => (typeof value === 'number' ? String(value) : value) },
  expects: (data) => (typeof data === 'object' || typeof data === 'function') && 'a string',
} satisfies TypeDefinition<unknown>

/** One line of text. It is trimmed, and empty is `null`. */
export const TextType: Type<'form' | 'text', unknown, string> = builtIn({ name: 'text', ...holdsText })

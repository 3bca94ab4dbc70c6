// JSON Schema has no word for a Date, a file or a bigint. These are the words that the guesser knows them by.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- These objects are other libraries', in several versions.
export type Foreign = any

const FILE = { type: 'string', format: 'binary' }

const BY_NAME = new Map<string | undefined, object>([
  ['date', { type: 'string', format: 'js-date' }],
  ['file', FILE],
  ['blob', FILE],
  ['bigint', { type: 'integer', format: 'js-bigint' }],
  ['undefined', { enum: [] }],
])

/** The keywords for a type or a class that JSON lacks. */
export const keywordsFor = (name: string | undefined): object | undefined => BY_NAME.get(name?.toLowerCase())

/** The members of a TypeScript enum of numbers, whose names say more than their values. */
export function namedNumbers(members: Record<string, unknown>): object | undefined {
  const named = Object.entries(members).filter(([, value]) => typeof value === 'number')
  return named.length ? { anyOf: named.map(([title, value]) => ({ const: value, title })) } : undefined
}

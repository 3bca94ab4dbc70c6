/** Names a value of the wrong kind in a message. It never quotes the value, which may be a secret. */
export function describe(value: unknown): string {
  if (value == null) return String(value)
  if (Array.isArray(value)) return 'an array'
  if (value instanceof Date) return 'a Date'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

export const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ')

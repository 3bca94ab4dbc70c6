/** The extensions and media types of an `accept` option. */
export const patternsOf = (accept: string | readonly string[] = []): string[] =>
  String(accept)
    .split(/[\s,]+/)
    .filter(Boolean)

/** A browser's picker only suggests the types: any file can still be chosen or dropped. */
export const isAccepted = ({ name = '', type }: Blob & { name?: string }, patterns: string[]): boolean =>
  !patterns.length ||
  patterns.some((given) => {
    const pattern = given.toLowerCase()
    if (pattern.startsWith('.')) return name.toLowerCase().endsWith(pattern)
    if (pattern.endsWith('/*')) return pattern === '*/*' || type.startsWith(pattern.slice(0, -1))
    return type.split(';')[0] === pattern
  })

import { keywordsFor, namedNumbers, type Foreign } from './formats.js'
import type { Tokens } from './tokens.js'

const checksOf = (def: Foreign): Foreign[] => (def.checks ?? []).map((check: Foreign) => check._zod.def)

/** A format is the schema's own in `z.iso.time()`, and a check's in `z.string().time()`. */
function localFormatOf(def: Foreign): string | undefined {
  const all = [def, ...checksOf(def)]
  if (all.some(({ format }) => format === 'time')) return 'time-local'
  return all.some(({ format, local }) => format === 'datetime' && local) ? 'date-time-local' : undefined
}

function dateLimitsOf(def: Foreign): object {
  const limit = (name: string): number | undefined => {
    const found = checksOf(def).findLast(({ check }) => check === name)
    return found && Number(found.value)
  }
  return { minimum: limit('greater_than'), maximum: limit('less_than') }
}

/** What the schema's author says of an empty value, as in `.min(1, 'Enter a name.')` or `z.enum(roles, 'Pick one.')`. */
function requiredMessageOf(def: Foreign): (() => unknown) | undefined {
  const notEmpty = checksOf(def).find(({ check, minimum, error }) => check === 'min_length' && minimum === 1 && error)
  // The message of a format is about a wrong spelling.
  const error =
    notEmpty?.error ?? (!def.format && /^(string|number|bigint|date|file|enum|literal)$/.test(def.type) && def.error)
  if (!error) return undefined
  const issue = notEmpty
    ? { code: 'too_small', origin: def.type, minimum: 1, inclusive: true, input: def.type === 'array' ? [] : '' }
    : { code: 'invalid_type', expected: def.type, input: undefined }
  return () => {
    const said = error(issue)
    return said?.message ?? said
  }
}

/** The `libraryOptions` for zod's converter. */
export const zodOptions = (tokens: Tokens): object => ({
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: Foreign): void {
    const { def, bag } = zodSchema._zod
    Object.assign(jsonSchema, keywordsFor(bag?.Class?.name ?? def.type))
    if (def.type === 'date') Object.assign(jsonSchema, dateLimitsOf(def))
    if (def.type === 'enum') Object.assign(jsonSchema, namedNumbers(def.entries))
    if (def.type === 'string') jsonSchema.format = localFormatOf(def) ?? jsonSchema.format
    // `.readonly()` freezes the output, and says nothing of who may edit it.
    if (def.type === 'readonly' && !zodSchema.meta?.()?.readOnly) delete jsonSchema.readOnly
    // zod writes no default where that is a transform's output. One that is a token already is of the schema inside.
    if (/^(default|prefault)$/.test(def.type) && jsonSchema.default !== undefined && !tokens.has(jsonSchema.default)) {
      jsonSchema.default = tokens.for(() => def.defaultValue)
    }
    const requiredMessage = requiredMessageOf(def)
    if (requiredMessage) jsonSchema.requiredMessage = tokens.for(requiredMessage)
  },
})

// JSON Schema has no word for a Date, a file or a bigint, and each library's converter throws on one unless it is told
// what to do. These options make them write a format that the guesser knows, and pass over the rest.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- These objects are other libraries', in several versions.
type Foreign = any

const DATE = { type: 'string', format: 'js-date' }
const FILE = { type: 'string', format: 'binary' }
const BIGINT = { type: 'integer', format: 'js-bigint' }

const BY_NAME = new Map<string | undefined, object>(
  Object.entries({ date: DATE, file: FILE, blob: FILE, bigint: BIGINT }),
)

const byName = (name: string | undefined): object | undefined => BY_NAME.get(name?.toLowerCase())

const zod = {
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: Foreign): void {
    const { def, bag } = zodSchema._zod
    Object.assign(jsonSchema, byName(bag?.Class?.name ?? def.type))
    if (def.format === 'time') jsonSchema.format = 'time-local'
    if (def.format === 'datetime' && def.local) jsonSchema.format = 'date-time-local'
    // `.readonly()` freezes the output, and says nothing of who may edit it.
    if (def.type === 'readonly' && !zodSchema.meta?.()?.readOnly) delete jsonSchema.readOnly
  },
}

/** valibot calls some of these `date-time` and `time`, but refuses an offset in them. */
const VALIBOT_FORMATS = new Map([
  ['iso_date_time', 'date-time-local'],
  ['iso_date_time_second', 'date-time-local'],
  ['iso_time', 'time-local'],
  ['iso_time_second', 'time-local'],
])

const valibot = {
  errorMode: 'ignore',
  overrideSchema({ valibotSchema, jsonSchema }: Foreign): object | undefined {
    const known = byName(valibotSchema.class?.name ?? valibotSchema.type)
    return known && { ...jsonSchema, ...known }
  },
  overrideAction({ valibotAction: { type, requirement }, jsonSchema }: Foreign): object | undefined {
    if (VALIBOT_FORMATS.has(type))
      return { ...jsonSchema, format: VALIBOT_FORMATS.get(type), pattern: requirement.source }
    if (type === 'max_size') return { ...jsonSchema, maxLength: requirement }
    if (type !== 'mime_type') return undefined
    return { ...jsonSchema, anyOf: requirement.map((contentMediaType: string) => ({ contentMediaType })) }
  },
}

const arktype = {
  fallback: {
    default: ({ base, code, domain, proto }: Foreign) => ({ ...base, ...byName(proto?.name ?? domain ?? code) }),
  },
}

/** The `libraryOptions` of Standard JSON Schema, by vendor. */
export const LIBRARY_OPTIONS = new Map<string, object>(Object.entries({ zod, valibot, arktype }))

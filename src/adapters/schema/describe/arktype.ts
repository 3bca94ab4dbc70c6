import { keywordsFor, type Foreign } from './formats.js'
import type { Tokens } from './tokens.js'

/** The `libraryOptions` for ArkType's converter. */
export const arkTypeOptions = (tokens: Tokens): object => ({
  fallback: {
    default: ({ base, code, domain, proto }: Foreign) => ({ ...base, ...keywordsFor(proto?.name ?? domain ?? code) }),
    date: ({ base, after, before }: Foreign) => ({
      ...base,
      ...keywordsFor('date'),
      minimum: after && Number(after),
      maximum: before && Number(before),
    }),
    // A Date comes from a function, which is not handed over. It may give the present, so it is left to the schema.
    defaultValue: ({ value }: Foreign) => (typeof value === 'bigint' ? tokens.for(() => value) : undefined),
  },
})

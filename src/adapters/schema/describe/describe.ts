import { isPlain, same } from '../../../data/plain.js'
import { arkTypeOptions } from './arktype.js'
import { Tokens } from './tokens.js'
import { valibotOptions } from './valibot.js'
import { zodOptions } from './zod.js'

/** The converter of Standard JSON Schema. */
export interface Converter {
  input(options: { target: string; libraryOptions?: Record<string, unknown> }): unknown
}

/** A converter throws on what JSON lacks, unless its options say what to write. */
const OPTIONS = new Map([
  ['zod', zodOptions],
  ['valibot', valibotOptions],
  ['arktype', arkTypeOptions],
])

/** The libraries whose converters hand over a default's function. The others give only its result. */
const GIVES_FUNCTIONS = ['zod', 'valibot']

/** A default that differs between two runs, as a new id does, must not be every form's. The schema fills it in. */
function dropVaryingDefaults(first: unknown, second: unknown, areKeys = false): void {
  if (!isPlain(first) || !isPlain(second)) return
  if (!areKeys && !same(first.default, second.default)) delete first.default
  for (const key of Object.keys(first)) dropVaryingDefaults(first[key], second[key], !areKeys && key === 'properties')
}

/** The JSON Schema of a schema's input. Its `default`s and `requiredMessage`s may be functions. */
export function describeSchema(converter: Converter, vendor: string): unknown {
  const convert = (tokens: Tokens): unknown => {
    const libraryOptions = OPTIONS.get(vendor)?.(tokens) as Record<string, unknown> | undefined
    return converter.input({ target: 'draft-2020-12', libraryOptions })
  }
  const tokens = new Tokens()
  const json = convert(tokens)
  if (!GIVES_FUNCTIONS.includes(vendor)) dropVaryingDefaults(json, convert(new Tokens()))
  return tokens.redeem(json)
}

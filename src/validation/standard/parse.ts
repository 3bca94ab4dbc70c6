import { detach } from '../../data/plain.js'
import { andThen, type Eventually } from '../../data/thenable.js'
import { fail } from '../../diagnostics/errors.js'
import type { RawError } from '../../type/constraint.js'
import { keysOf, readPath } from '../../type/path.js'
import { toRawError } from '../raw-error.js'
import { asAccepted } from './as-accepted.js'
import { readerFor } from './outlines.js'

interface StandardResult {
  value?: unknown
  issues?: readonly { message: unknown; path?: readonly (PropertyKey | { key: PropertyKey })[] }[] | null
}

export interface StandardSchema {
  '~standard': { validate(value: unknown): Eventually<StandardResult> }
  safeParseAsync?(value: unknown): Promise<{ data?: unknown; error?: StandardResult }>
}

/** What a schema makes of some data. The output counts only if there are no raw errors. */
export interface Parsed {
  output: unknown
  rawErrors: RawError[]
}

function fromResult(result: StandardResult, place: string): Parsed {
  if (!['value', 'issues'].some((key) => key in Object(result))) fail('not-a-constraint', place, result, 'no-result')
  // The list may be of a library's own class, whose `map` would make another of that class.
  const rawErrors = Array.from(result.issues ?? [], ({ message, path }) =>
    toRawError(message, path && Array.from(path, (step) => String(typeof step === 'object' ? step.key : step))),
  )
  return { output: result.value, rawErrors }
}

/**
 * For a schema whose outline cannot be read. It gets the data as it is, and then again without each `null` that it
 * refused. Only in that case do its tests run more than once.
 */
export function parseByTrial(parse: (data: unknown) => Eventually<Parsed>, data: unknown): Eventually<Parsed> {
  return andThen(parse(data), (parsed) => {
    const refused = parsed.rawErrors.map(({ path }) => keysOf(path)).filter((keys) => readPath(data, keys) === null)
    if (!refused.length) return parsed
    if (data === null) return parse(undefined)
    const copy = detach(data)
    // Only the copy may be written to, and it shares instances, such as a chosen record, with the data.
    const removed = refused.filter((keys) => {
      const holder = readPath(copy, keys.slice(0, -1)) as Record<string, unknown>
      const key = keys.at(-1)!
      return holder !== readPath(data, keys.slice(0, -1)) && delete holder[key]
    })
    return removed.length ? parseByTrial(parse, copy) : parsed
  })
}

/** Runs a Standard Schema once, on the input as it is. */
export function runStandard(schema: StandardSchema, input: unknown, place: string): Eventually<Parsed> {
  // zod's standard entry tries a synchronous run first, which would call an async refinement twice.
  const ofZod = schema.safeParseAsync?.(input).then(({ data, error }) => error ?? { value: data })
  return andThen(ofZod ?? schema['~standard'].validate(input), (result) => fromResult(result, place))
}

/** Runs a Standard Schema on the data as it accepts it. `place` is the path to name if the schema cannot be run. */
export function parseStandard(schema: StandardSchema, data: unknown, place: string): Eventually<Parsed> {
  if (typeof schema['~standard']?.validate !== 'function') fail('not-a-constraint', place, schema, 'no-validate')
  const parse = (input: unknown): Eventually<Parsed> => runStandard(schema, input, place)
  const read = readerFor(schema)
  return read ? parse(asAccepted(schema, data, read)) : parseByTrial(parse, data)
}

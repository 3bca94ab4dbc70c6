import { detach, same } from '../../data/plain.js'
import { andThen, type Eventually } from '../../data/thenable.js'
import type { RawError } from '../../type/constraint.js'
import { keysOf, readPath } from '../../type/path.js'
import type { View } from '../../type/view.js'
import { parseByTrial, runStandard, type Parsed, type StandardSchema } from '../../validation/standard/parse.js'
import { errorPlacer } from '../guess/value/place-error.js'

/**
 * Runs a schema on a view's value, and places its errors on the fields.
 * JSON Schema cannot say whether a key of a custom type takes `null`, so a `null` that is refused is then left out.
 */
export function parseValue(schema: StandardSchema, value: unknown, view: View): Eventually<Parsed> {
  let first: Parsed | undefined
  const parse = (input: unknown): Eventually<Parsed> =>
    andThen(runStandard(schema, detach(input), view.path), (parsed) => {
      first ??= parsed
      return parsed
    })

  /** Where leaving the key out did not help, what was said of its `null` is the truer error. */
  const asFirstSaid = (error: RawError): RawError =>
    (readPath(value, keysOf(error.path)) === null && first!.rawErrors.find(({ path }) => same(path, error.path))) ||
    error

  return andThen(parseByTrial(parse, value), (last) => {
    const place = errorPlacer(view)
    const errors = last === first ? last.rawErrors : last.rawErrors.map(asFirstSaid)
    return { output: last.output, rawErrors: errors.map(({ path, ...text }) => place(keysOf(path), text)) }
  })
}

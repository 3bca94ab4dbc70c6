// A zod 4 object, run a few keys at a time. This reads `_zod`, which zod offers to libraries that build on it.
import { andThen, type Eventually } from '../../data/thenable.js'
import type { StandardSchema } from '../../validation/standard/parse.js'
import type { ByKey } from '../guess/value/pieces-by-key.js'
import { parseValue } from './parse-value.js'

interface Definition {
  type: string
  shape: Record<string, unknown>
  checks?: unknown[]
}

/** A value, and its issues before they are worded. */
interface Payload {
  value: unknown
  issues: unknown[]
}

interface ZodObject extends StandardSchema {
  _zod: {
    def: Definition
    constr: new (definition: Definition) => ZodObject
    run(payload: Payload, context: { async: boolean }): Eventually<Payload>
  }
}

/** What `z.config()` has set, such as the language. */
const zodSettings = (): unknown[] => {
  const { localeError, customError } = Object(Reflect.get(globalThis, '__zod_globalConfig'))
  return [localeError, customError]
}

/** There is none for another library's schema, nor for an object with a refinement, which may read any key. */
export function zodByKey(schema: StandardSchema): ByKey | undefined {
  const { def, constr: Schema } = (schema as Partial<ZodObject>)._zod ?? {}
  if (def?.type !== 'object' || def.checks?.length || !Schema) return undefined
  const { shape } = def

  // zod's public methods either always answer late, or start an async refinement twice. `run` does neither, but leaves
  // its issues unworded. A schema that takes the result of a run for its own has zod word them.
  const wording = new Schema({ ...def, shape: {} })
  wording._zod.run = ({ value }) => value as Payload

  function schemaOf(keys: string[]): StandardSchema {
    const { _zod: part } = new Schema!({ ...def!, shape: Object.fromEntries(keys.map((key) => [key, shape[key]])) })
    const validate: StandardSchema['~standard']['validate'] = (value) =>
      andThen(part.run({ value, issues: [] }, { async: true }), wording['~standard'].validate)
    return { '~standard': { validate } }
  }

  return {
    keys: Object.keys(shape),
    settings: zodSettings,
    hasOutput: true,
    check: (keys, value, view) => andThen(parseValue(schemaOf(keys), value, view), ({ rawErrors }) => rawErrors),
  }
}

// A zod 4 object, run a few keys at a time. This reads `_zod`, which zod offers to libraries that build on it.
import { detach } from '../../data/plain.js'
import type { Data } from '../../data/put.js'
import { andThen, isThenable, type Eventually } from '../../data/thenable.js'
import type { RawError } from '../../type/constraint.js'
import { keysOf, readPath } from '../../type/path.js'
import type { View } from '../../type/view.js'
import { runStandard, type StandardSchema } from '../../validation/standard/parse.js'
import type { Piece } from '../../view/index.js'
import type { ByKey } from '../guess/value/pieces-by-key.js'
import { errorPlacer } from '../guess/value/place-error.js'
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
    /** The first step of `run`, before the refinements. */
    parse(payload: Payload): Eventually<Payload>
    run(payload: Payload, context: { async: boolean }): Eventually<Payload>
  }
}

/** What some keys were given, and the result of each try. */
interface PartRun {
  input: Data
  payloads: Payload[]
}

/** What `z.config()` has set, such as the language. */
const zodSettings = (): unknown[] => {
  const { localeError, customError } = Object(Reflect.get(globalThis, '__zod_globalConfig'))
  return [localeError, customError]
}

const asStandard = (validate: StandardSchema['~standard']['validate']): StandardSchema => ({
  '~standard': { validate },
})

/** One form's runs of the parts of a zod object. */
class ZodParts {
  readonly #definition: Definition
  readonly #Schema: ZodObject['_zod']['constr']
  readonly #wording: ZodObject
  /** The object's refinements alone, if it has any. */
  readonly #refinements: ZodObject | undefined
  /** For the refinements, what each piece was last given and what came of that. */
  readonly #runs = new Map<Piece, Eventually<PartRun>>()

  constructor({ _zod: { def, constr } }: ZodObject) {
    this.#definition = def
    this.#Schema = constr
    this.#wording = this.#withKeys([])
    this.#wording._zod.run = ({ value }) => value as Payload
    if (!def.checks?.length) return
    this.#refinements = new constr({ ...def, shape: {} })
    this.#refinements._zod.parse = (payload) => payload
  }

  /** The object with only some of its keys, and without its refinements. */
  #withKeys(keys: string[]): ZodObject {
    const shape = Object.fromEntries(keys.map((key) => [key, this.#definition.shape[key]]))
    return new this.#Schema({ ...this.#definition, shape, checks: [] })
  }

  /**
   * zod's public methods either always answer late, or start an async refinement twice. `run` does neither, but leaves
   * its issues unworded. So zod words them through a schema that takes the result of a run for its own.
   */
  #worded(payload: Payload): ReturnType<StandardSchema['~standard']['validate']> {
    return this.#wording['~standard'].validate(payload)
  }

  check(keys: string[], input: Data, view: View, piece: Piece): Eventually<RawError[]> {
    const { _zod: part } = this.#withKeys(keys)
    const payloads: Payload[] = []
    const schema = asStandard((value) =>
      andThen(part.run({ value, issues: [] }, { async: true }), (payload) => {
        payloads.push(payload)
        return this.#worded(payload)
      }),
    )
    const parsed = parseValue(schema, input, view)
    if (this.#refinements)
      this.#runs.set(
        piece,
        andThen(parsed, () => ({ input, payloads })),
      )
    return andThen(parsed, ({ rawErrors }) => rawErrors)
  }

  /** Runs the refinements on the output of all the pieces. zod decides by their issues which of them may run. */
  refine(view: View): Eventually<RawError[] | undefined> {
    if (!this.#refinements) return []
    const runs = [...this.#runs.values()]
    return runs.some(isThenable)
      ? Promise.all(runs).then((all) => this.#refineAfter(all, view))
      : this.#refineAfter(runs as PartRun[], view)
  }

  /** `parseValue` tries the whole value again without each `null` that is refused. Pieces cannot stand in for that. */
  #refineAfter(runs: PartRun[], view: View): Eventually<RawError[] | undefined> {
    if (runs.some(({ payloads }) => payloads.length > 1)) return undefined
    const issues = runs.flatMap(({ payloads }) => payloads[0].issues)
    const { length } = issues
    const value = this.#joined(runs.map(({ payloads }) => payloads[0].value as Data))
    const schema = asStandard(() =>
      andThen(this.#refinements!._zod.run({ value, issues }, { async: true }), (payload) =>
        this.#worded({ value, issues: payload.issues.slice(length) }),
      ),
    )
    return andThen(runStandard(schema, value, view.path), ({ rawErrors }) => {
      const isOfNull = ({ path }: RawError): boolean => runs.some(({ input }) => readPath(input, keysOf(path)) === null)
      const place = errorPlacer(view)
      return rawErrors.some(isOfNull) ? undefined : rawErrors.map(({ path, ...text }) => place(keysOf(path), text))
    })
  }

  /** A copy of several outputs as one, with its keys in zod's order. */
  #joined(outputs: Data[]): Data {
    const values = new Map(outputs.flatMap(Object.entries))
    const keys = new Set([...Object.keys(this.#definition.shape).filter((key) => values.has(key)), ...values.keys()])
    return Object.fromEntries(Array.from(keys, (key) => [key, detach(values.get(key))]))
  }
}

/** There is none for another library's schema, nor for an object that is piped into a transform. */
export function zodByKey(schema: StandardSchema): ByKey | undefined {
  const { def, constr } = (schema as Partial<ZodObject>)._zod ?? {}
  if (def?.type !== 'object' || !constr) return undefined
  const parts = new ZodParts(schema as ZodObject)
  return {
    keys: Object.keys(def.shape),
    check: (...given) => parts.check(...given),
    rest: ({ view }) => parts.refine(view),
    settings: zodSettings,
    hasOutput: true,
  }
}

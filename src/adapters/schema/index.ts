import { same } from '../../data/plain.js'
import { andThen, type Eventually } from '../../data/thenable.js'
import { fail } from '../../diagnostics/errors.js'
import type { RawError } from '../../type/constraint.js'
import type { Type } from '../../type/type.js'
import type { View } from '../../type/view.js'
import type { Parsed, StandardSchema } from '../../validation/standard/parse.js'
import { guessType, type Judge } from '../guess/guess-type.js'
import type { OverridesFor } from '../guess/override-paths.js'
import type { TypeFromSchema } from '../guess/typed.js'
import { describeSchema, type Converter } from './describe/describe.js'
import { parseValue } from './parse-value.js'
import { zodByKey } from './pieces.js'

/** A Standard Schema that also has Standard JSON Schema. */
interface DescribedSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly vendor: string
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
    readonly validate: (value: unknown) => unknown
    readonly jsonSchema: Converter
  }
}

/** The schema checks the form. The output of its last run is kept, so that a submit need not run it again. */
function judgeFor(schema: StandardSchema): Judge {
  const lastRuns = new WeakMap<View, { value: unknown; parsed?: Parsed }>()
  return {
    check(value, view): Eventually<RawError[]> {
      const run: { value: unknown; parsed?: Parsed } = { value }
      lastRuns.set(view, run)
      return andThen(parseValue(schema, value, view), (parsed) => (run.parsed = parsed).rawErrors)
    },
    refuses: (value) => !!Object(schema['~standard'].validate(value)).issues,
    byKey: () => zodByKey(schema),
    output(value, view) {
      const { parsed, value: checked } = lastRuns.get(view) ?? {}
      // A submit that skips the checks has no output.
      return parsed && !parsed.rawErrors.length && same(checked, value) ? parsed.output : value
    },
  }
}

/**
 * Guesses a whole form type from a zod 4, ArkType or valibot schema, or any other with Standard JSON Schema.
 * The schema checks the form, and `onSubmit` gets its output.
 * `overrides` gives, by path, a type, `field(Type, options)`, options alone, or `null` for no field.
 * @example
 * const OrderType = typeFromSchema(Order, { notes: TextareaType, 'lines.*.price': field(MoneyType, { currency: 'USD' }) })
 */
export function typeFromSchema<Input, Output>(
  schema: DescribedSchema<Input, Output>,
  overrides?: OverridesFor<NoInfer<Input>>,
): TypeFromSchema<Input, Output>
export function typeFromSchema(schema: DescribedSchema, overrides: OverridesFor<unknown> = {}): Type {
  const { vendor, validate, jsonSchema } = Object(Object(schema)['~standard']) as DescribedSchema['~standard']
  if (typeof jsonSchema?.input !== 'function' || typeof validate !== 'function') {
    fail('not-a-schema', '', schema, vendor ?? 'standard')
  }
  const source = { jsonSchema: describeSchema(jsonSchema, vendor), overrides }
  return guessType(source, judgeFor(schema as unknown as StandardSchema))
}

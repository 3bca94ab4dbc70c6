import { fail } from '../../diagnostics/errors.js'
import { say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import { builtIn } from '../../type/built-in.js'
import type { ConstraintContext, RawError } from '../../type/constraint.js'
import { mergeOptions } from '../../type/merge-options.js'
import type { Type } from '../../type/type.js'
import type { View } from '../../type/view.js'
import type { Eventually } from '../../data/thenable.js'
import { runInPieces, type ViewNode } from '../../view/index.js'
import { FieldGuesser } from './fields/guess-field.js'
import { Overrides, type Override } from './overrides.js'
import { readSchema } from './read/read-schema.js'
import type { Accepts, Schema } from './read/schema.js'
import { hasFields } from './spec/layout.js'
import { specOf } from './spec/spec.js'
import { piecesByKey, type ByKey } from './value/pieces-by-key.js'
import { toValue } from './value/to-value.js'

/** What an entry point adds to the guesser. `value` is the form's data as its schema expects it. */
export interface Judge {
  accepts?: Accepts
  check(value: unknown, view: View, schema: Schema): Eventually<RawError[]>
  /** Whether the schema refuses a value, as far as it can say at once. */
  refuses(value: unknown, schema: Schema): boolean
  /** A way to check some keys of the value alone, if the schema allows that. */
  byKey?(schema: Schema): ByKey | undefined
  /** What is submitted, if not the value itself. */
  output?(value: unknown, view: View): unknown
}

export interface Source {
  jsonSchema: unknown
  document?: unknown
  overrides: Readonly<Record<string, Override | undefined>>
}

/** Guesses a whole form type from a JSON Schema. */
export function guessType({ jsonSchema, document, overrides }: Source, judge: Judge): Type {
  const { schema, hasFiles } = readSchema(jsonSchema, document)
  const spec = specOf(schema)
  const guesser = new FieldGuesser(new Overrides(overrides), judge.accepts)
  const root = guesser.field(spec, { guesser, path: '', around: [] }, { required: true })
  guesser.overrides.assertAllTaken()
  if (!root) return fail('not-a-type', '', null)

  const valueOf = (view: View): unknown => toValue(view as ViewNode, spec, judge.accepts)
  const constraints = (_: unknown, { view }: ConstraintContext): Eventually<RawError[]> =>
    judge.check(valueOf(view), view, schema)
  runInPieces(constraints, (data) => piecesByKey(data, spec, judge.byKey?.(schema), judge.accepts))
  // As an option of the type, `readonly` would be the type's own, and no longer the library's.
  const { readonly, ...options } = root.options as Record<string, unknown>
  // A form that is not required would make none of its fields so.
  if (hasFields(spec)) options.required = true
  return builtIn({
    parent: root.type,
    options: mergeOptions({ constraints, multipart: hasFiles || undefined }, options),
    // No constraint runs on a view that is one empty value, as a map with no rows is.
    check(_, view) {
      const { isField, isLeaf, options } = view as ViewNode
      const isUnchecked = isField && (view as ViewNode).empty && !view.parent && !(isLeaf && options.required)
      return isUnchecked && judge.refuses(valueOf(view), schema) && say(coreMessages, 'required')
    },
    output(_, view) {
      const value = valueOf(view)
      return judge.output ? judge.output(value, view) : value
    },
  })
}

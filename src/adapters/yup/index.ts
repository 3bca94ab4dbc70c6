import type { AnyObjectSchema, InferType } from 'yup'
import { describe } from '../../diagnostics/describe.js'
import { fail } from '../../diagnostics/errors.js'
import { defineType } from '../../type/define-type.js'
import type { TypeFor } from '../../type/infer/definition.js'
import { mergeOptions } from '../../type/merge-options.js'
import type { Type } from '../../type/type.js'
import { isYupSchema, type YupSchema } from '../../validation/yup-internals.js'
import { runInPieces } from '../../view/index.js'
import type { OverridesFor } from '../guess/override-paths.js'
import { Overrides } from '../guess/overrides.js'
import type { TypeFromSchema } from '../guess/typed.js'
import { castData } from './cast.js'
import { guessField } from './guess-field.js'
import { splitByKey } from './pieces.js'

/** Where yup has `undefined`, a form submits `null`, or an empty array, or `false`. */
type Submitted<Data> = [NonNullable<Data>] extends [boolean]
  ? boolean
  : [NonNullable<Data>] extends [readonly (infer Item)[]]
    ? Submitted<Item>[]
    : Filled<Data>

type Filled<Data> = Data extends undefined
  ? null
  : Data extends Date | Blob | string | number | null
    ? Data
    : { [Key in keyof Data]-?: Submitted<Data[Key] | (object extends Pick<Data, Key> ? undefined : never)> }

/**
 * Guesses a whole form type from a yup object, which then validates the form.
 * `overrides` gives, by path, a type, `field(Type, options)`, options alone, or `null` for no field.
 * @example
 * const OrderType = typeFromSchema(orderSchema, {
 *   notes: TextareaType,
 *   'lines.*.price': field(MoneyType, { currency: 'USD' }),
 *   'address.city': { help: 'As on your passport.' },
 * })
 */
export function typeFromSchema<Given extends AnyObjectSchema>(
  schema: Given,
  overrides?: OverridesFor<InferType<Given>>,
  options?: { cast?: false },
): TypeFor<Submitted<InferType<Given>>>
/** With `cast`, a submit gives what yup makes of the data: transformed, and without the optional keys that are empty. */
export function typeFromSchema<Given extends AnyObjectSchema>(
  schema: Given,
  overrides: OverridesFor<InferType<Given>>,
  options: { cast: true },
): TypeFromSchema<Submitted<InferType<Given>>, InferType<Given>>
export function typeFromSchema(
  schema: AnyObjectSchema,
  overrides: OverridesFor<unknown> = {},
  { cast }: { cast?: boolean } = {},
): Type {
  if (!isYupSchema(schema as unknown) || schema.type !== 'object') {
    fail('cannot-guess', '', `${describe(schema)} that is not a yup object()`)
  }
  const byPath = new Overrides(overrides)
  const root = guessField(schema as unknown as YupSchema, { path: '', label: '', overrides: byPath })
  byPath.assertAllTaken()
  const { type, options } = root?.field() ?? fail('not-a-type', '', null)
  runInPieces(root!.schema, (data) => splitByKey(root!.schema, data))
  // A form that is not required would make none of its fields so.
  const own = { constraints: root!.schema, required: true }
  return defineType({
    parent: type,
    options: mergeOptions(own, { ...options, required: undefined }) as object,
    ...(cast && { output: (data: unknown) => castData(root!.schema, data) }),
  }) as never
}

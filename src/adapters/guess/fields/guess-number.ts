import { IntegerType } from '../../../fields/integer.js'
import { NumberType } from '../../../fields/number.js'
import type { Spec } from '../spec/spec.js'
import { attr, exampleOf } from './attributes.js'
import type { Guess } from './place.js'

/** A limit as wide as that of a 32-bit integer describes a machine, and tells a person nothing. */
const worthShowing = (limit: number): number | undefined => (Math.abs(limit) < 2 ** 31 - 1 ? limit : undefined)

/** The limits that a value may equal. */
function limitsOf(spec: Spec): { min?: number; max?: number } {
  let [min, max] = [spec.limit('minimum') ?? -Infinity, spec.limit('maximum') ?? Infinity]
  if (spec.type === 'integer') {
    min = Math.max(Math.ceil(min), Math.floor(spec.limit('exclusiveMinimum') ?? -Infinity) + 1)
    max = Math.min(Math.floor(max), Math.ceil(spec.limit('exclusiveMaximum') ?? Infinity) - 1)
  }
  return { min: worthShowing(min), max: worthShowing(max) }
}

const toBigInt = { toView: String, toData: (digits: string): bigint => BigInt(digits) }

export function guessNumber(spec: Spec): Guess {
  const limits = limitsOf(spec)
  const isBig = spec.first('format') === 'js-bigint'
  return {
    type: spec.type === 'integer' ? IntegerType : NumberType,
    options: { ...limits, ...(isBig && { input: 'string', transformer: toBigInt }) },
    lasting: attr({ ...limits, placeholder: exampleOf(spec) }),
  }
}

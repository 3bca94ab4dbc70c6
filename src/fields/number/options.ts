import { fail } from '../../diagnostics/errors.js'
import { ROUNDINGS, type RoundingMode } from '../../locale/decimal.js'
import type { Live } from '../../type/options.js'
import type { DataByOptions } from '../../type/type.js'

export interface LimitOptions {
  /** In the unit of the data: cents with `divisor: 100`, and 0.5 for 50%. */
  min?: Live<number | string | null | undefined>
  /** In the unit of the data, as `min` is. */
  max?: Live<number | string | null | undefined>
}

export interface IntegerOptions extends LimitOptions {
  /** Shows the locale's thousands separators. They are read either way. */
  grouping?: boolean
  /** How a number is rounded to its `scale`. The default is `'halfExpand'`. */
  roundingMode?: RoundingMode
  /** Draws `type="number"`, which the browser reads and shows in its own language. */
  html5?: boolean
  /** `'string'` gives exact text of any length, such as `'19.90'`, for a decimal or bigint column. */
  input?: 'number' | 'string'
}

export interface NumberOptions extends IntegerOptions {
  /** How many decimals are shown, and kept of what is typed. */
  scale?: number
}

/** A number, or a string with `input: 'string'`. */
export interface NumberData extends DataByOptions {
  value: this['options'] extends { input: 'string' } ? string : number
}

/** The options of all four types, as their shared parts read them. */
export interface AnyNumberOptions extends NumberOptions {
  currency?: string | false
  divisor?: number
  type?: string
}

export function verifyOptions(path: string, options: Omit<AnyNumberOptions, 'min' | 'max'>): void {
  const { scale, roundingMode, grouping, html5, input, currency, divisor = 1, type = 'integer' } = options
  const demand = (holds: unknown, name: string, expected: string): unknown =>
    holds || fail('wrong-option', path, name, expected)
  demand(scale == null || (Number.isInteger(scale) && scale >= 0 && scale <= 100), 'scale', 'an integer from 0 to 100')
  demand(Object.hasOwn(ROUNDINGS, roundingMode!), 'roundingMode', `one of ${Object.keys(ROUNDINGS).join(', ')}`)
  demand(!(grouping && html5), 'grouping', 'false with html5, as a native number input holds no separators')
  demand(/^(number|string)$/.test(input!), 'input', '"number" or "string"')
  demand(!currency || /^[a-z]{3}$/i.test(currency), 'currency', 'a three-letter code, such as "EUR", or false')
  demand(Number.isFinite(divisor) && divisor > 0, 'divisor', 'a number above 0')
  demand(/^(fractional|integer)$/.test(type), 'type', '"fractional" or "integer"')
}

import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { holdsNumber } from './number/holds-number.js'
import type { NumberData, NumberOptions } from './number/options.js'

/** A number, read and shown in the form's locale. Without a `scale` it keeps every decimal. */
export const NumberType: Type<'form' | 'number', NumberOptions, NumberData> = builtIn(
  holdsNumber<NumberOptions>({ name: 'number', options: { scale: undefined } }, () => ({})),
)

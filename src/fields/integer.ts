import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { holdsNumber } from './number/holds-number.js'
import type { IntegerOptions, NumberData } from './number/options.js'

/** A whole number, read and shown in the form's locale. One that is too large to hold exactly is refused. */
export const IntegerType: Type<'form' | 'integer', IntegerOptions, NumberData> = builtIn(
  holdsNumber<IntegerOptions>({ name: 'integer', options: { roundingMode: 'trunc' } }, () => ({
    whole: true,
    counts: true,
  })),
)

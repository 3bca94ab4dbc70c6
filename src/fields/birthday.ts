import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { DateType } from './date.js'
import type { DateData, DateOptions } from './date/options.js'

/** A date whose selects offer the last 120 years. */
export const BirthdayType: Type<'form' | 'date' | 'birthday', DateOptions, DateData> = builtIn<DateOptions>({
  name: 'birthday',
  parent: DateType,
  options: { yearSpan: [120, 0] },
})

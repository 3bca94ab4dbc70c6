import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { DateType } from './date.js'
import type { DateData, DateOptions } from './date/options.js'

/** A date in the past: its selects offer the last 120 years, and a typed `3/2/30` is in 1930. */
export const BirthdayType: Type<'form' | 'date' | 'birthday', DateOptions, DateData> = builtIn<DateOptions>({
  name: 'birthday',
  parent: DateType,
  options: { yearSpan: [120, 0] },
})

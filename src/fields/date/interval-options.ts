import { UNITS, type Unit } from '../../locale/dates/duration.js'
import type { Live } from '../../type/options.js'
import type { DateWidget } from './options.js'

/** Which units it has. The parts default to years, months and days; one input takes all that are not `false`. */
type UnitSwitches = { [Name in Unit as `with${Capitalize<Name>}`]?: boolean }

/** The numbers that each select offers. */
type UnitChoices = { [Name in Unit]?: readonly number[] }

export interface DateIntervalOptions extends UnitSwitches, UnitChoices {
  widget?: DateWidget
  /** Allows a negative duration. Parts get a checkbox for it. */
  withInvert?: boolean
  labels?: { readonly [Name in Unit | 'invert']?: string }
  /** What an empty select or text input shows: one text, or one for each part. */
  placeholder?: string | false | { readonly [Name in Unit]?: string | false }
  /** The shortest that is allowed, such as `'PT15M'`. */
  min?: Live<string | null | undefined>
  /** The longest that is allowed. */
  max?: Live<string | null | undefined>
}

export const INTERVAL_OPTIONS = {
  compound: false,
  widget: 'single_text',
  withInvert: false,
  withYears: undefined,
  withMonths: undefined,
  withWeeks: undefined,
  withDays: undefined,
  withHours: undefined,
  withMinutes: undefined,
  withSeconds: undefined,
  years: undefined,
  months: undefined,
  weeks: undefined,
  days: undefined,
  hours: undefined,
  minutes: undefined,
  seconds: undefined,
  labels: undefined,
  placeholder: undefined,
  min: undefined,
  max: undefined,
} as const

/** The units that can be entered, the largest first. */
export function unitsOf(options: UnitSwitches & { widget?: DateWidget }): Unit[] {
  const byDefault = (unit: Unit): boolean =>
    options.widget === 'single_text' || unit === 'years' || unit === 'months' || (unit === 'days' && !options.withWeeks)
  return UNITS.filter(
    (unit) => options[`with${unit[0].toUpperCase()}${unit.slice(1)}` as keyof UnitSwitches] ?? byDefault(unit),
  )
}

import type { Live } from '../../type/options.js'
import type { DataByOptions } from '../../type/type.js'

/** One input, a select for each part, or a text box for each part. */
export type DateWidget = 'single_text' | 'choice' | 'text'

/** The options that dates, times and weeks share. */
export interface CalendarOptions<Part extends string = string> {
  widget?: DateWidget
  /** `false` gives a text input, read and shown in the form's locale, in place of the browser's own. */
  html5?: boolean
  /** The data: an ISO 8601 string, or a `Date`. */
  input?: 'string' | 'date'
  /** The zone of data that names none, such as `'UTC'`. */
  modelTimezone?: string
  /** The zone that the user sees. The default is the device's. */
  viewTimezone?: string
  /** The earliest that is allowed, in the form of the data. */
  min?: Live<string | Date | null | undefined>
  /** The latest that is allowed, in the form of the data. */
  max?: Live<string | Date | null | undefined>
  /** What an empty select or text input shows: one text, or one for each part. */
  placeholder?: string | false | { readonly [Name in Part]?: string | false }
}

interface YearOptions {
  /** The years on offer. Without it they run from `min` to `max`. */
  years?: readonly number[]
  /** How many years before and after this one are on offer, where `years`, `min` and `max` do not say. */
  yearSpan?: readonly [before: number, after: number]
}

interface DayOptions extends YearOptions {
  months?: readonly number[]
  days?: readonly number[]
}

export interface ClockOptions {
  hours?: readonly number[]
  minutes?: readonly number[]
  seconds?: readonly number[]
  withMinutes?: boolean
  withSeconds?: boolean
}

type DatePart = 'year' | 'month' | 'day'
type TimePart = 'hour' | 'minute' | 'second'

export interface DateOptions extends CalendarOptions<DatePart>, DayOptions {}

export interface TimeOptions extends CalendarOptions<TimePart>, ClockOptions {
  /** The day, such as `'2026-07-01'`, on which a time passes between zones or becomes a `Date`. The default is today. */
  referenceDate?: string
}

export interface DateTimeOptions extends CalendarOptions<DatePart | TimePart>, DayOptions, ClockOptions {
  /** Splits it into the children `date` and `time`, and gives the first its own widget. */
  dateWidget?: DateWidget
  /** Splits it into the children `date` and `time`, and gives the second its own widget. */
  timeWidget?: DateWidget
}

export interface WeekOptions extends CalendarOptions<'year' | 'week'>, YearOptions {
  weeks?: readonly number[]
}

/** A `Date` with `input: 'date'`, and else an ISO string. */
export interface DateData extends DataByOptions {
  value: this['options'] extends { input: 'date' } ? Date : string
}

export const CALENDAR_OPTIONS = {
  compound: false,
  widget: 'single_text',
  html5: true,
  input: 'string',
  modelTimezone: undefined,
  viewTimezone: undefined,
  min: undefined,
  max: undefined,
  placeholder: undefined,
} as const

export const DAY_OPTIONS: DayOptions = { yearSpan: [5, 5], years: undefined, months: undefined, days: undefined }

export const CLOCK_OPTIONS: ClockOptions = {
  withMinutes: true,
  withSeconds: false,
  hours: undefined,
  minutes: undefined,
  seconds: undefined,
}

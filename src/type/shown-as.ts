// What the transformers of numbers and dates can do beyond text. A component may hold a number or a Date instead.
import type { Reading, Wall } from '../locale/dates/wall.js'
import type { Era } from '../locale/dates/years.js'
import type { Transformer } from './options.js'

export interface NumberTransformer extends Transformer {
  readonly options: { html5?: boolean; input?: string }
  /** The data is what is shown, times `factor`. */
  readonly kind: { factor?: number }
  /** The number that is shown for data: 12.5 for 1250 cents. `isExact` leaves the rounding to `toData`. */
  shownNumber(data: unknown, isExact?: boolean): number | null
  /** The one number that text with no unit means, if a JavaScript number can hold it. */
  bareNumber(text: string, locale: string): number | undefined
}

/** How a native input, and a locale, write a date, a time, a date with a time or a week. */
export interface NativeNotation {
  /** The type of the native input. */
  type: string
  /** The smallest difference that it shows, in milliseconds. */
  step: number
  showNative(wall: Wall): string
  readNative(text: string, locale: string): Reading
  show(wall: Wall, locale: string): string
  read(text: string, locale: string, era?: Era): Reading
  /** The placeholder of the text input. */
  pattern(locale: string): string
}

export interface CalendarTransformer extends Transformer {
  notation: NativeNotation
  /** What the user's calendar and clock show for data. */
  shownOf(data: unknown): Wall | undefined
  /** The value of the control, or of the parts, that shows it. */
  valueAt(wall: Wall): unknown
}

import {
  divide,
  multiply,
  ONE,
  shorten,
  toDecimal,
  toNumber,
  toPlain,
  type Decimal,
  type RoundingMode,
} from '../../locale/decimal.js'
import { InvalidValue, say, type Message } from '../../locale/message.js'
import { numberMessages } from '../../locale/messages/number.js'
import type { UnitSigns } from '../../locale/number-signs.js'
import { readNumber } from '../../locale/read-number.js'
import { showNumber } from '../../locale/show-number.js'
import type { Resolved } from '../../type/options.js'
import type { NumberTransformer } from '../../type/shown-as.js'
import type { View } from '../../type/view.js'
import type { AnyNumberOptions } from './options.js'

/** What sets one type of number apart from the others. */
export interface NumberKind {
  /** A fraction is refused, not rounded. */
  whole?: boolean
  /** It is a count, so text that is either thousands or a fraction is thousands, unless the locale says otherwise. */
  counts?: boolean
  /** The data is what is shown, times this. */
  factor?: number
  /** The number that messages give as an example. */
  sample?: number
  /** The signs that may be typed beside the digits. */
  unit?(locale: string): Partial<UnitSigns>
}

/** Converts one field's number between data and text. It reads the locale at each call, and so follows it. */
export class Numeral implements NumberTransformer {
  readonly scale: number | undefined
  readonly #factor: Decimal

  constructor(
    readonly view: View,
    readonly options: Resolved<AnyNumberOptions>,
    readonly kind: NumberKind,
  ) {
    this.scale = kind.whole ? 0 : (options.scale ?? undefined)
    this.#factor = toDecimal(kind.factor) ?? ONE
  }

  /** Data in the unit and the precision in which it is shown. */
  scaled(data: Decimal, mode: RoundingMode = this.options.roundingMode!): Decimal {
    const { scale } = this
    // Twenty more decimals end a division that would not end by itself.
    const shown = divide(data, this.#factor, scale ?? data.scale + 20, mode)
    return scale === undefined ? shorten(shown) : shown
  }

  inLocale(number: Decimal): string {
    return showNumber(number, this.view.locale, this.options.grouping)
  }

  /** A message with an example of what the field takes. */
  complaint(key: keyof typeof numberMessages = this.kind.counts ? 'invalidInteger' : 'invalidNumber'): Message {
    const example = this.inLocale(divide(toDecimal(this.kind.sample ?? 1234.5)!, ONE, this.scale ?? 1, 'trunc'))
    return say(numberMessages, key, { example, currency: this.options.currency })
  }

  /** The number shown for data that has a fraction where none is allowed. */
  #strayFraction(data: unknown): Decimal | undefined {
    if (!this.kind.whole) return undefined
    // 7 * 0.01 is 0.07000000000000001 in JavaScript, which is still seven percent.
    const number = toDecimal(typeof data === 'number' && this.kind.factor ? data.toPrecision(15) : data)
    const shown = number && shorten(divide(number, this.#factor, number.scale, 'trunc'))
    return shown?.scale ? shown : undefined
  }

  shownNumber(data: unknown, isExact?: boolean): number | null {
    const number = toDecimal(data)
    if (!number) return null
    if (!isExact) return Number(toPlain(this.#strayFraction(data) ?? this.scaled(number)))
    return Number(toPlain(divide(number, this.#factor, number.scale + 20, 'halfExpand')))
  }

  bareNumber(text: string, locale: string): number | undefined {
    const [reading, other] = readNumber(text, locale)
    return reading && !other ? toNumber(reading) : undefined
  }

  /** What saved data comes to, or why the same text would be refused if it were typed. */
  judge(data: unknown): Decimal | Message {
    if (this.#strayFraction(data)) return this.complaint('invalidInteger')
    try {
      // A native number input cannot show other text.
      return toDecimal(data) ?? (this.options.html5 ? this.complaint() : toDecimal(this.toData(String(data)))!)
    } catch (error) {
      if (error instanceof InvalidValue) return error.reason
      throw error
    }
  }

  /** The number that its control shows for data, if the data is one. */
  shown(data: unknown): Decimal | undefined {
    const number = toDecimal(data)
    return number && (this.#strayFraction(data) ?? this.scaled(number))
  }

  /** Data that the field would not take is shown as it is, for the user to correct. */
  toView(data: unknown): string {
    const shown = this.shown(data)
    if (!shown) return String(data)
    return this.options.html5 ? toPlain(shown) : this.inLocale(shown)
  }

  toData(value: unknown): number | string {
    const { scale, options, kind } = this
    const typed = shorten(this.#read(value))
    if (kind.whole && typed.scale) throw new InvalidValue(this.complaint('invalidInteger'))
    const rounded = scale === undefined ? typed : divide(typed, ONE, scale, options.roundingMode!)
    const data = multiply(rounded, this.#factor)
    if (options.input === 'string') return toPlain(kind.factor && kind.factor > 1 ? shorten(data) : data)
    const number = toNumber(data)
    if (number !== undefined && (!kind.counts || Number.isSafeInteger(number))) return number
    throw new InvalidValue(this.complaint('tooManyDigits'))
  }

  #read(value: unknown): Decimal {
    // A component may hand over a number, which has one reading.
    if (Number.isFinite(value)) return toDecimal(value)!
    const { view, options, kind } = this
    // A native number input hands over English.
    const locale = typeof value === 'string' && !options.html5 ? view.locale : 'en'
    const text = String(value)
    const unit = kind.unit?.(locale)
    const [reading, other] = readNumber(text, locale, unit, this.scale)
    if (other) return this.#choose(reading, shorten(other), readNumber(text, locale, unit).length > 1)
    if (reading) return reading
    const signs = options.currency && text.match(/(?:\b[A-Z]{1,2})?\p{Sc}|(?<![a-zA-Z])[A-Z]{3}(?![a-zA-Z])/gu)
    const isForeign = signs && readNumber(text, locale, { spellings: signs.slice(0, 2) }).length > 0
    throw new InvalidValue(this.complaint(isForeign ? 'otherCurrency' : undefined))
  }

  /** Text that may be thousands or a fraction. `isOpen` says that the locale reads it in neither way. */
  #choose(thousands: Decimal, fraction: Decimal, isOpen: boolean): Decimal {
    const whole = this.inLocale(thousands)
    if (!this.kind.whole || !fraction.scale) {
      throw new InvalidValue(say(numberMessages, 'ambiguousNumber', { whole, fraction: this.inLocale(fraction) }))
    }
    if (!this.kind.counts) throw new InvalidValue(this.complaint('invalidInteger'))
    if (isOpen) return thousands
    // The fraction is not offered, as it would be refused in its turn.
    throw new InvalidValue(say(numberMessages, 'invalidInteger', { example: whole }))
  }
}

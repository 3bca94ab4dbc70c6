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
import type { Resolved, Transformer } from '../../type/options.js'
import type { View } from '../../type/view.js'
import type { AnyNumberOptions } from './options.js'

/** What sets one type of number apart from the others. */
export interface NumberKind {
  /** A fraction is refused, not rounded. */
  whole?: boolean
  /** The data is what is shown, times this. */
  factor?: number
  /** The number that messages give as an example. */
  sample?: number
  /** The signs that may be typed beside the digits. */
  unit?(locale: string): Partial<UnitSigns>
}

/** Converts one field's number between data and text. It reads the locale at each call, and so follows it. */
export class Numeral implements Transformer {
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
  complaint(key: keyof typeof numberMessages = this.kind.whole ? 'invalidInteger' : 'invalidNumber'): Message {
    const example = this.inLocale(divide(toDecimal(this.kind.sample ?? 1234.5)!, ONE, this.scale ?? 1, 'trunc'))
    return say(numberMessages, key, { example, currency: this.options.currency })
  }

  /** Data that is no number is shown as it is, for the user to correct. */
  toView(data: unknown): string {
    const number = toDecimal(data)
    if (!number) return String(data)
    return this.options.html5 ? toPlain(this.scaled(number)) : this.inLocale(this.scaled(number))
  }

  toData(value: unknown): number | string {
    const { scale, options, kind } = this
    const typed = shorten(this.#read(value))
    if (kind.whole && typed.scale) throw new InvalidValue(this.complaint())
    const rounded = scale === undefined ? typed : divide(typed, ONE, scale, options.roundingMode!)
    const data = multiply(rounded, this.#factor)
    if (options.input === 'string') return toPlain(kind.factor && kind.factor > 1 ? shorten(data) : data)
    const number = toNumber(data)
    if (number !== undefined && (!kind.whole || Number.isSafeInteger(number))) return number
    throw new InvalidValue(this.complaint('tooManyDigits'))
  }

  #read(value: unknown): Decimal {
    const { view, options, kind } = this
    // A component may hand over a number, and a native number input hands over English.
    const locale = typeof value === 'string' && !options.html5 ? view.locale : 'en'
    const text = String(value)
    const [reading, other] = readNumber(text, locale, kind.unit?.(locale))
    if (other) {
      const [whole, fraction] = [reading, shorten(other)].map((each) => this.inLocale(each))
      throw new InvalidValue(say(numberMessages, 'ambiguousNumber', { whole, fraction }))
    }
    if (reading) return reading
    const foreign = options.currency && text.match(/(?:\b[A-Z]{1,2})?\p{Sc}|(?<![a-zA-Z])[A-Z]{3}(?![a-zA-Z])/u)
    const isForeign = foreign && readNumber(text, locale, { spellings: foreign }).length > 0
    throw new InvalidValue(this.complaint(isForeign ? 'otherCurrency' : undefined))
  }
}

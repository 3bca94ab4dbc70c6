import { toPlain, type Decimal } from './decimal.js'
import { numberSigns } from './number-signs.js'

/** Shows every digit. Intl is given the whole part alone, as it would round a long fraction. */
export function showNumber(number: Decimal, locale: string, grouping?: boolean): string {
  const { format, digits, decimal, minus } = numberSigns(locale)
  const [whole, fraction] = toPlain(number).replace('-', '').split('.')
  const local = (text: string): string => text.replace(/\d/g, (digit) => digits[+digit])
  return (
    (number.units < 0 ? minus : '') +
    (grouping ? format.format(BigInt(whole)) : local(whole)) +
    (fraction ? decimal + local(fraction) : '')
  )
}

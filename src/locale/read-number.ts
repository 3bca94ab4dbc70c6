import { compare, toDecimal, type Decimal } from './decimal.js'
import { numberSigns, type UnitSigns } from './number-signs.js'
import { plainDigits } from './plain-digits.js'

/** One spelling for each digit and sign. */
const tidy = (text: string): string =>
  plainDigits(text)
    .replace(/\s+/g, ' ')
    .replace(/[\u2010-\u2015\u2212\ufe63ー]/g, '-')
    .replace(/[‘’ʼ´`]/g, "'")
    .replace(/[،、⹁]/g, ',')
    .replace(/。/g, '.')
    .trim()
    .toLowerCase()

/** Takes off one of a unit's spellings, from before the digits or after them. */
function withoutUnit(text: string, spellings: readonly string[]): string {
  const units = spellings.map(tidy).flatMap((unit) => [unit, unit.replace(/\.$/, '')])
  for (const unit of units.sort((a, b) => b.length - a.length)) {
    const at = unit ? text.indexOf(unit) : -1
    const [before, after] = [text.slice(0, at), text.slice(at + unit.length)]
    if (at >= 0 && !(/\d/.test(before) && /\d/.test(after))) return (before + after).trim()
  }
  return text
}

/** Groups of three, or India's groups of two before the last three. No group follows a zero. */
const GROUPED = /^[1-9](?:\d{0,2}([., '٬])\d{3}(?:\1\d{3})*|\d?([., '٬])(?:\d\d\2)+\d{3})$/

/** What the digits mean if `point` is the decimal sign. */
function readWith(point: string, sign: string, body: string, exponent: string): Decimal | undefined {
  const [whole, fraction = '', extra] = body.split(point)
  if (extra !== undefined || (/\D/.test(whole) && !GROUPED.test(whole)) || /\D/.test(fraction)) return undefined
  return toDecimal(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`)
}

/**
 * All that a typed number can sensibly mean: nothing, one number, or two, as `1.234` does where the dot is
 * neither the decimal sign nor the group sign. `unit` is the field's own currency or percent sign.
 */
export function readNumber(typed: string, locale: string, unit: Partial<UnitSigns> = {}): Decimal[] {
  const { digits, decimal, group } = numberSigns(locale)
  // Some numbering systems, such as the Chinese, have digits that Unicode counts as letters.
  const latin = digits.reduce((text, digit, value) => text.replaceAll(digit, `${value}`), typed)
  const text = withoutUnit(tidy(latin), unit.spellings ?? [])
    // Accounts put a loss in brackets, or its sign last. Prices have a dash for no cents, as in "5,–".
    .replace(/^\( ?(.*?) ?\)$/, '-$1')
    .replace(/(\d[.,])--?$/, '$1')
    .replace(/^(.*\d) ?-$/, '-$1')
  const [, sign, body, exponent = ''] = /^([+-]?) ?([\d., '٫٬]+)(e[+-]?\d+)?$/.exec(text) ?? []
  if (!body) return []
  const readings = ['.', ',', '٫']
    .flatMap((point) => readWith(point, sign, body, exponent) ?? [])
    .filter((reading, index, all) => all.findIndex((other) => !compare(other, reading)) === index)
    .sort((a, b) => a.scale - b.scale || (a.units * a.units > b.units * b.units ? -1 : 1))
  if (readings.length < 2) return readings
  // There is one sign in it, which either groups or starts the fraction.
  const known = [group, decimal, unit.group, unit.decimal].findIndex((each) => each && body.includes(tidy(each) || ' '))
  return known < 0 ? readings : [readings[known % 2]]
}

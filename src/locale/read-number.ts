import { compare, toDecimal, type Decimal } from './decimal.js'
import { numberSigns, type UnitSigns } from './number-signs.js'
import { plainDigits } from './plain-digits.js'
import { straightApostrophes } from './plain-signs.js'

/** One spelling for each digit and sign. */
const tidy = (text: string): string =>
  straightApostrophes(plainDigits(text))
    .replace(/\s+/g, ' ')
    .replace(/[\u2010-\u2015\u2212ー▲△]/g, '-')
    .replace(/[،、⹁]/g, ',')
    .replace(/。/g, '.')
    .replace(/`/g, "'")
    .trim()
    .toLowerCase()

/** A tab, a line break or a run of spaces parts two cells of a table, where one space may part thousands. */
const TWO_CELLS = /[\d.,](?:[\t-\r\u2028\u2029]|\s{2,})[\d.,]/

/** Takes off a unit from before the digits or after them. It may be there in two spellings, as in `$5 USD`. */
function withoutUnit(text: string, spellings: readonly string[]): string {
  const units = new Set(spellings.map(tidy).flatMap((unit) => [unit, unit.replace(/\.$/, '')]))
  let taken = 0
  for (const unit of [...units].sort((a, b) => b.length - a.length)) {
    const at = unit ? text.indexOf(unit) : -1
    const [before, after] = [text.slice(0, at), text.slice(at + unit.length)]
    if (at < 0 || (/\d/.test(before) && /\d/.test(after))) continue
    text = (before + after).trim()
    if (++taken === 2) break
  }
  return text
}

/** No group follows a zero. */
const IN_THREES = /^[1-9]\d{0,2}([., '٬])\d{3}(?:\1\d{3})*$/
const IN_TWOS = /^[1-9]\d?([,٬])(?:\d\d\1)+\d{3}$/

/** What the digits mean if `point` is the decimal sign, as `1234.5`. */
function readWith(point: string, body: string, groupsInTwos: boolean): string | undefined {
  const [whole, fraction = '', extra] = body.split(point)
  const isWhole = !/\D/.test(whole) || IN_THREES.test(whole) || (groupsInTwos && IN_TWOS.test(whole))
  return extra === undefined && isWhole && !/\D/.test(fraction) ? `${whole.replace(/\D/g, '')}.${fraction}` : undefined
}

/**
 * All that a typed number can sensibly mean: nothing, one number, or two, as `1.234` does where the dot is
 * neither the decimal sign nor the group sign. The larger of two comes first.
 * `unit` is the field's own currency or percent sign, and `scale` is how many decimals the field holds.
 */
export function readNumber(typed: string, locale: string, unit: Partial<UnitSigns> = {}, scale = Infinity): Decimal[] {
  const { digits, decimal, group, groupsInTwos } = numberSigns(locale)
  // Some numbering systems, such as the Chinese, have digits that Unicode counts as letters.
  const latin = plainDigits(digits.reduce((text, digit, value) => text.replaceAll(digit, `${value}`), typed))
  if (TWO_CELLS.test(latin)) return []
  const tidied = tidy(latin)
  if (unit.closesWithDash && /[\d円] ?-$/.test(tidied)) {
    const amounts = readNumber(tidied.slice(0, -1), locale, unit, scale)
    // With no yen sign, the dash may also be an account's minus.
    const isClosed = /[¥円]/.test(tidied) || amounts.length !== 1
    return isClosed ? amounts : [amounts[0], { ...amounts[0], units: -amounts[0].units }]
  }
  const text = withoutUnit(tidied, unit.spellings ?? [])
    // Accounts put a loss in brackets, or its sign last. Prices have a dash for no cents, as in "5,–" and "120:-".
    .replace(/^\( ?(.*?) ?\)$/, '-$1')
    .replace(/(\d)(?:([.,])| ?[:/])(?:--?|=)$/, '$1$2')
    .replace(/^(.*\d) ?-$/, '-$1')
  const [, sign, body, exponent = ''] = /^([+-]?) ?([\d., '٫٬]+)(e[+-]?\d+)?$/.exec(text) ?? []
  if (!body) return []
  const readings = ['.', ',', '٫']
    .flatMap((point) => readWith(point, body, groupsInTwos) ?? [])
    .flatMap((plain) => toDecimal(sign + plain + exponent) ?? [])
    .filter((reading, index, all) => all.findIndex((other) => !compare(other, reading)) === index)
    .sort((a, b) => a.scale - b.scale || (a.units * a.units > b.units * b.units ? -1 : 1))
  if (readings.length < 2) return readings
  // There is one sign in it, which either groups or starts the fraction.
  const known = [group, decimal, unit.group, unit.decimal].findIndex((each) => each && body.includes(tidy(each) || ' '))
  const isFraction = known % 2 === 1
  // Few people write a third decimal of 0 where the field has none, and many write round thousands.
  const mayBeThousands = isFraction && scale < 3 && !exponent && body.endsWith('0')
  return known < 0 || mayBeThousands ? readings : [readings[isFraction ? 1 : 0]]
}

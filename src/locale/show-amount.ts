import { cached } from './cached.js'
import { toPlain, type Decimal } from './decimal.js'

const formatOf = cached((key) => new Intl.NumberFormat(...(JSON.parse(key) as [string])))

/** `Intl` reads a string exactly, where a number would lose digits. It shows at most twenty decimals. */
function partsOf(number: Decimal, decimals: number, locale: string, style: object): Intl.NumberFormatPart[] {
  const digits = Math.min(Math.max(decimals, 0), 20)
  const options = { ...style, minimumFractionDigits: digits, maximumFractionDigits: digits }
  return formatOf(JSON.stringify([locale, options])).formatToParts(toPlain(number) as never)
}

/** Such as `€1,200.50`, with the decimals that the amount has. */
export const showMoney = (amount: Decimal, locale: string, currency?: string | false): string =>
  partsOf(amount, amount.scale, locale, currency ? { style: 'currency', currency } : {})
    .map(({ value }) => value)
    .join('')

/** Such as `25%` for 25. `symbol` replaces the locale's sign. */
export const showPercent = ({ units, scale }: Decimal, locale: string, symbol?: string): string =>
  partsOf({ units, scale: scale + 2 }, scale, locale, { style: 'percent' })
    .map(({ type, value }) => (type === 'percentSign' ? (symbol ?? value) : value))
    .join('')
    .trim()

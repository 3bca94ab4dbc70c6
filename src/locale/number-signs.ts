import { cached } from './cached.js'

/** How a locale writes numbers. */
export interface NumberSigns {
  format: Intl.NumberFormat
  digits: string[]
  decimal: string
  group: string
  /** Whether people write `12,34,567`, as in India. */
  groupsInTwos: boolean
  /** With the direction marks that keep it on its side of the digits. */
  minus: string
}

/** How a locale writes a currency, or a percentage. */
export interface UnitSigns {
  symbol: string
  symbolFirst: boolean
  /** All that a person may type for it. */
  spellings: string[]
  /** Some locales have other signs in amounts than in numbers: Austria groups amounts with a dot. */
  decimal?: string
  group?: string
  /** A Japanese invoice closes an amount with a dash, so that no digit can be added. */
  closesWithDash?: boolean
}

const partOf = (parts: Intl.NumberFormatPart[], type: string): string =>
  parts.find((part) => part.type === type)?.value ?? ''

export const numberSigns = cached((locale): NumberSigns => {
  const format = new Intl.NumberFormat(locale)
  const parts = format.formatToParts(1234567.8)
  return {
    format,
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
    decimal: partOf(parts, 'decimal'),
    group: partOf(parts, 'group'),
    // English with no region is also India's.
    groupsInTwos: parts[0].value !== format.format(1) || /^en$|-IN\b/.test(locale),
    minus: format.format(-1).replace(format.format(1), ''),
  }
})

function placed(parts: Intl.NumberFormatPart[], type: string): Omit<UnitSigns, 'spellings'> {
  const types = parts.map((part) => part.type as string)
  return { symbol: partOf(parts, type), symbolFirst: types.indexOf(type) < types.indexOf('integer') }
}

const signsOfCurrency = cached((key): UnitSigns => {
  const [locale, currency] = key.split(' ')

  const parts = (language: string, currencyDisplay: 'symbol' | 'narrowSymbol' | 'name', amount = 1) =>
    new Intl.NumberFormat(language, {
      ...{ style: 'currency', currency, currencyDisplay },
      ...{ minimumFractionDigits: 0, maximumFractionDigits: 1 },
    }).formatToParts(amount)
  // en-001 has the international symbols, such as US$.
  const written = [locale, 'en', 'en-001'].flatMap((each) => [parts(each, 'symbol'), parts(each, 'narrowSymbol')])
  const long = parts(locale, 'symbol', 1234567.8)
  const names = [locale, 'en'].flatMap((each) => [1, 2, 5].map((amount) => parts(each, 'name', amount)))
  const spellings = [...written, ...names].map((each) => partOf(each, 'currency'))
  // People say "dollars" for "US dollars".
  const words = spellings.flatMap((name) => name.match(/[\p{L}\p{M}]{4,}/gu) ?? [])
  return {
    ...placed(written[0], 'currency'),
    decimal: partOf(long, 'decimal'),
    group: partOf(long, 'group'),
    spellings: [...new Set([currency, ...spellings, ...words])],
  }
})

export const currencySigns = (locale: string, currency: string): UnitSigns => signsOfCurrency(`${locale} ${currency}`)

const percentName = (locale: string): string =>
  partOf(
    new Intl.NumberFormat(locale, { style: 'unit', unit: 'percent', unitDisplay: 'long' }).formatToParts(5),
    'unit',
  )

export const percentSigns = cached((locale): UnitSigns => ({
  ...placed(new Intl.NumberFormat(locale, { style: 'percent' }).formatToParts(1), 'percentSign'),
  spellings: ['%', '٪', 'percent', 'per cent', 'pct', percentName(locale)],
}))

/** How a locale writes numbers. */
export interface NumberSigns {
  format: Intl.NumberFormat
  digits: string[]
  decimal: string
  group: string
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
}

// Making an Intl.NumberFormat costs far more than using one. What is kept depends on its key alone.
const known = new Map<string, unknown>()

function once<Value>(key: string, make: () => Value): Value {
  // On a server the locale may come from each request.
  if (known.size > 500) known.clear()
  if (!known.has(key)) known.set(key, make())
  return known.get(key) as Value
}

const partOf = (parts: Intl.NumberFormatPart[], type: string): string =>
  parts.find((part) => part.type === type)?.value ?? ''

export const numberSigns = (locale: string): NumberSigns =>
  once(locale, () => {
    const format = new Intl.NumberFormat(locale)
    const parts = format.formatToParts(1234567.8)
    return {
      format,
      digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
      decimal: partOf(parts, 'decimal'),
      group: partOf(parts, 'group'),
      minus: format.format(-1).replace(format.format(1), ''),
    }
  })

function placed(parts: Intl.NumberFormatPart[], type: string): Omit<UnitSigns, 'spellings'> {
  const types = parts.map((part) => part.type as string)
  return { symbol: partOf(parts, type), symbolFirst: types.indexOf(type) < types.indexOf('integer') }
}

export const currencySigns = (locale: string, currency: string): UnitSigns =>
  once(`${locale} ${currency}`, () => {
    const parts = (language: string, currencyDisplay: 'symbol' | 'narrowSymbol' | 'name', amount = 1) =>
      new Intl.NumberFormat(language, {
        ...{ style: 'currency', currency, currencyDisplay },
        ...{ minimumFractionDigits: 0, maximumFractionDigits: 1 },
      }).formatToParts(amount)
    // en-001 has the international symbols, such as US$.
    const written = [locale, 'en', 'en-001'].flatMap((each) => [parts(each, 'symbol'), parts(each, 'narrowSymbol')])
    const long = parts(locale, 'symbol', 1234567.8)
    const names = [1, 2, 5].map((amount) => parts(locale, 'name', amount))
    return {
      ...placed(written[0], 'currency'),
      decimal: partOf(long, 'decimal'),
      group: partOf(long, 'group'),
      spellings: [...new Set([currency, ...[...written, ...names].map((each) => partOf(each, 'currency'))])],
    }
  })

export const percentSigns = (locale: string): UnitSigns =>
  once(`${locale} %`, () => ({
    ...placed(new Intl.NumberFormat(locale, { style: 'percent' }).formatToParts(1), 'percentSign'),
    spellings: ['%', '٪'],
  }))

import { currencySigns } from '../locale/number-signs.js'
import { showMoney } from '../locale/show-amount.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { everydaySigns } from './number/everyday-signs.js'
import { holdsNumber } from './number/holds-number.js'
import type { NumberData, NumberOptions } from './number/options.js'

export interface MoneyOptions extends NumberOptions {
  /** An ISO 4217 code, or `false` for no symbol. The default is `'EUR'`. */
  currency?: string | false
  /** What the data is divided by to be shown: 100 for data in cents. */
  divisor?: number
}

/**
 * An amount of money, with its currency's symbol where the locale puts it. Its `scale` is 2.
 * @example field(MoneyType, { currency: 'USD', divisor: 100 })
 */
export const MoneyType: Type<'form' | 'money', MoneyOptions, NumberData> = builtIn(
  holdsNumber<MoneyOptions>(
    {
      name: 'money',
      options: { scale: 2, currency: 'EUR', divisor: 1 },
      withUnit: (amount, locale, { currency }) => showMoney(amount, locale, currency),
      vars(view, { currency }) {
        const { symbol = false, symbolFirst = false } = currency ? currencySigns(view.locale, currency) : {}
        return { currency, symbol, symbolFirst }
      },
    },
    ({ currency, divisor }) => ({
      factor: divisor,
      unit: (locale) => (currency ? everydaySigns(locale, currency) : {}),
    }),
  ),
)

import { percentSigns } from '../locale/number-signs.js'
import { showPercent } from '../locale/show-amount.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { holdsNumber } from './number/holds-number.js'
import type { NumberData, NumberOptions } from './number/options.js'

export interface PercentOptions extends NumberOptions {
  /** Whether the data of 25% is 0.25, which is the default, or 25. */
  type?: 'fractional' | 'integer'
  /** The sign beside the input, or `false` for none. The default is the locale's. */
  symbol?: string | boolean
}

/** A percentage: 25 is shown for the data 0.25. Without a `scale` it takes whole percentages only. */
export const PercentType: Type<'form' | 'percent', PercentOptions, NumberData> = builtIn(
  holdsNumber<PercentOptions>(
    {
      name: 'percent',
      options: { scale: undefined, type: 'fractional', symbol: true },
      withUnit: (number, locale, { symbol }) => showPercent(number, locale, symbol === true ? undefined : symbol || ''),
      vars(view, { symbol }) {
        const signs = percentSigns(view.locale)
        return { symbol: symbol === true ? signs.symbol : symbol, symbolFirst: signs.symbolFirst }
      },
    },
    ({ type, symbol, scale }) => ({
      whole: scale == null,
      factor: type === 'integer' ? 1 : 0.01,
      sample: 12.5,
      unit: (locale) => ({ spellings: [...percentSigns(locale).spellings, typeof symbol === 'string' ? symbol : ''] }),
    }),
  ),
)

import { toDecimal, toPlain, type Decimal } from '../../locale/decimal.js'
import type { Attributes, Resolved } from '../../type/options.js'
import type { TypeDefinition } from '../../type/type.js'
import type { View } from '../../type/view.js'
import { savedText } from '../saved-text.js'
import { brokenLimit } from './limits.js'
import { Numeral, type NumberKind } from './numeral.js'
import { verifyOptions, type AnyNumberOptions } from './options.js'

const DEFAULTS = {
  compound: false,
  grouping: false,
  html5: false,
  input: 'number',
  roundingMode: 'halfExpand',
  min: undefined,
  max: undefined,
}

function attributesOf(numeral: Numeral): Attributes {
  const { scale, options } = numeral
  const [min, max] = [options.min, options.max].map(toDecimal)
  if (options.html5) {
    return {
      step: scale === undefined ? 'any' : toPlain({ units: 1n, scale }),
      ...(min && { min: toPlain(numeral.scaled(min, 'ceil')) }),
      ...(max && { max: toPlain(numeral.scaled(max, 'floor')) }),
    }
  }
  // The number pads of iOS have no minus key.
  const expectsMinus = [min, max].some((limit) => limit && limit.units < 0)
  return { inputmode: expectsMinus ? 'text' : scale === 0 ? 'numeric' : 'decimal' }
}

/** Defines one of the types whose data is a number. */
export function holdsNumber<Options extends AnyNumberOptions>(
  own: Pick<TypeDefinition<Options>, 'name' | 'vars'> & {
    options?: Partial<Options>
    /** Words the number that is shown, with its unit. */
    withUnit?(shown: Decimal, locale: string, options: Resolved<Options>): string
  },
  kindOf: (options: Resolved<Options>) => NumberKind,
): TypeDefinition<Options> {
  const numeralOf = (view: View, options: object): Numeral =>
    new Numeral(view, options, kindOf(options as Resolved<Options>))
  return {
    name: own.name,
    options: { ...DEFAULTS, ...own.options } as never,
    expects: (data) => !/^(number|string|bigint)$/.test(typeof data) && 'a number',
    setup: (view) => verifyOptions(view.path, view.options as object),
    transformer: (options, view) => numeralOf(view, options),
    vars: (view, options) => ({ type: options.html5 ? 'number' : 'text', ...own.vars?.(view, options) }),
    control: (control, view) => ({ ...control, ...attributesOf(numeralOf(view, view.options)) }),
    text(data, view, options) {
      const numeral = numeralOf(view, options)
      const shown = numeral.shown(data)
      return shown && (own.withUnit?.(shown, view.locale, options) ?? numeral.inLocale(shown))
    },
    check(data, view, options) {
      if (!savedText(data, options)) return undefined
      const numeral = numeralOf(view, options)
      const number = numeral.judge(data)
      if ('message' in number) return number
      return brokenLimit(number, options, (limit, mode) => numeral.inLocale(numeral.scaled(limit, mode)))
    },
  }
}

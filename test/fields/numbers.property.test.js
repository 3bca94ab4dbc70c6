import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { IntegerType, MoneyType, NumberType, PercentType } from 'vue-form-blocks'
import { oneField } from '../support/one-field.js'

const LOCALES = 'en de fr de-CH sv en-IN ar-EG ja es de-AT fr-CH fa he ff-Adlm zh-u-nu-hanidec'.split(' ')
const MODES = 'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven'.split(' ')
const RUNS = { seed: 20260228, numRuns: 150 }

// Adding 0 makes 0 of -0, which no field shows.
const anyNumber = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0)
const units = fc.oneof(fc.integer({ min: -2e6, max: 2e6 }), fc.integer({ min: -1e14, max: 1e14 }))
const withDecimals = (scale) => units.map((count) => Number(`${count}e-${scale}`))

const FIELDS = [
  ['an integer', IntegerType, {}, fc.oneof(units, fc.maxSafeInteger())],
  ['any number', NumberType, {}, anyNumber],
  ['three decimals', NumberType, { scale: 3 }, withDecimals(3)],
  ['money', MoneyType, {}, withDecimals(2)],
  ['cents', MoneyType, { divisor: 100 }, units],
  ['a percentage', PercentType, { scale: 1 }, withDecimals(3)],
]

function read(type, options, locale, text) {
  const { view } = oneField(type, options, { locale })
  view.value = text
  return view.valid ? view.data : `${text} is invalid`
}

describe.each(LOCALES)('in %s', (locale) => {
  test.each(FIELDS)('%s reads back as it is shown', (_, type, options, numbers) => {
    const readsBack = fc.property(numbers, fc.boolean(), (data, grouping) => {
      const shown = oneField(type, { ...options, grouping }, { data, locale }).view.value
      expect(read(type, options, locale, shown)).toBe(data)
    })
    fc.assert(readsBack, RUNS)
  })

  test('data that nobody edited is submitted as it came', async () => {
    const given = fc.oneof(anyNumber, anyNumber.map(String), withDecimals(5))
    const isKept = fc.asyncProperty(fc.constantFrom(...FIELDS), given, async ([, type, options], data) => {
      const { form, view } = oneField(type, options, { data, locale })
      expect(view.value).not.toBe('')
      const isStrayFraction = type === IntegerType && !Number.isInteger(Number(data))
      expect([(await form.submit()).valid, form.data.entry]).toEqual([!isStrayFraction, data])
    })
    await fc.assert(isKept, RUNS)
  })

  test('an amount is read as Intl writes it', () => {
    const currencies = fc.constantFrom('EUR', 'USD', 'CHF', 'SEK', 'INR', 'EGP', 'JPY')
    const displays = fc.constantFrom('symbol', 'narrowSymbol', 'code')
    const signs = fc.constantFrom('standard', 'accounting')
    const isRead = fc.property(
      withDecimals(2),
      currencies,
      displays,
      signs,
      (data, currency, currencyDisplay, currencySign) => {
        const style = { style: 'currency', currency, currencyDisplay, currencySign, minimumFractionDigits: 2 }
        expect(read(MoneyType, { currency }, locale, data.toLocaleString(locale, style))).toBe(data)
      },
    )
    fc.assert(isRead, RUNS)
  })
})

test.each(MODES)('%s rounds as Intl rounds the same digits', (roundingMode) => {
  const format = new Intl.NumberFormat('en', { roundingMode, maximumFractionDigits: 2, useGrouping: false })
  const agrees = fc.property(fc.integer({ min: -1e5, max: 1e5 }), fc.constantFrom('', '0', '01'), (count, tail) => {
    const text = ((count * 5) / 1000).toFixed(3) + tail
    // Three decimals that end in 0 may be thousands, and are refused.
    fc.pre(!/\.\d\d0$/.test(text))
    expect(read(NumberType, { scale: 2, roundingMode }, 'en', text)).toBe(Number(format.format(text)) + 0)
  })
  fc.assert(agrees, RUNS)
})

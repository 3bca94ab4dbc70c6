import { describe, expect, test } from 'vitest'
import { IntegerType, MoneyType, NumberType, PercentType } from 'vue-form-blocks'
import { enter } from '../support/one-field.js'

test.each([
  ['ja', 'JPY', 1200, '￥１，２００－', '¥1,200ー', '¥1,200.-', '1,200円-', '1200 yen'],
  ['ja', 'JPY', -1200, '-¥1,200-', '▲1,200', '△1,200円'],
  ['en', 'JPY', 1200, '¥1,200-', '1200円'],
  ['de-CH', 'CHF', 12, 'Fr. 12.–', 'SFr. 12', 'Fr.12', '12 Fr.', '12 Franken', 'CHF 12.--'],
  ['zh-CN', 'CNY', 100, '100块', 'RMB 100', '¥100元', '人民币100元', '100 yuan'],
  ['zh-TW', 'TWD', 100, '100元', 'NT$100', 'NT$100元'],
  ['en-IN', 'INR', 50, 'Rs.50', 'Rs 50/-', '₹50/-', '50 rupees'],
  ['en-PK', 'PKR', 50, 'Rs.50', 'Rs. 50/='],
  ['id', 'IDR', 15000, 'Rp15.000,-', 'Rp.15.000', '15.000 rupiah'],
  ['ru', 'RUB', 1200, '1200р.', '1 200 руб', '1200 рублей'],
  ['uk', 'UAH', 1200, '1 200 грн.'],
  ['pl', 'PLN', 12, '12 zł.', '12 zl', '12 złotych'],
  ['sv', 'SEK', 50, 'kr.50', '50:- kr', '50:–', '50 kronor'],
  ['nl', 'EUR', 5, '€ 5,=', '5 euro', '€5 EUR'],
  ['th', 'THB', 100, '100 บาท', '100.-'],
  ['vi', 'VND', 15000, '15.000đ', '15.000 VNĐ'],
  ['en', 'USD', 5, 'USD $5', '5 dollars', 'US$5 USD', '$\t5.00'],
  ['en', 'USD', -5, '$5-', '($5 USD)'],
  ['en', 'USD', 0.5, '$.50', 'USD .50'],
])('%s reads %s as people write %d', async (locale, currency, data, ...spellings) => {
  for (const typed of spellings) expect(await enter(MoneyType, { currency }, typed, locale), typed).toEqual({ data })
})

test.each(['Fr. 5', '5元', '$$5', '$5 CAD', '5 cents', '$5k'])('%s is no amount of US dollars', async (typed) => {
  expect(await enter(MoneyType, { currency: 'USD' }, typed)).toHaveProperty('error')
})

test('a last dash with no yen sign may close the amount, or be a minus', async () => {
  expect((await enter(MoneyType, { currency: 'JPY' }, '1,200-', 'ja')).error).toMatch('Enter 1200 or -1200.')
})

test('a code beside the sign names the currency', async () => {
  expect((await enter(MoneyType, { currency: 'USD' }, '$5 CAD')).error).toMatch('in the currency USD')
})

test.each(['12\t500', '12\n500', '12\r\n500', '12   500', '１２\t５００'])('%j is two numbers', async (typed) => {
  expect(await enter(NumberType, {}, typed, 'fr')).toEqual({ error: 'Enter a number, such as 1234,5.' })
})

test.each([
  ['hi', '12,34,567', { data: 1234567 }],
  ['bn', '১২,৩৪,৫৬৭', { data: 1234567 }],
  ['en-US', '12,34,567', { error: 'Enter a number, such as 1234.5.' }],
  ['fr', '12 34 567', { error: 'Enter a number, such as 1234,5.' }],
  ['en-IN', '12.34.567', { error: 'Enter a number, such as 1234.5.' }],
])('groups of two in %s: %s', async (locale, typed, outcome) => {
  expect(await enter(NumberType, {}, typed, locale)).toEqual(outcome)
})

describe('one separator and three digits', () => {
  const either = (readings) => ({ error: `This is ambiguous: it can be read in two ways. Enter ${readings}.` })

  test.each([
    [MoneyType, {}, 'en', '12.500', either('12500 or 12.5')],
    [MoneyType, {}, 'de', '-1,200 €', either('-1200 or -1,2')],
    [NumberType, { scale: 1 }, 'en', '1.250', either('1250 or 1.25')],
    [IntegerType, {}, 'en', '10.000', either('10000 or 10')],
    [IntegerType, {}, 'fr', '2.000', either('2000 or 2')],
    [IntegerType, {}, 'en', '2.500', { error: 'Enter a whole number, such as 2500.' }],
    [IntegerType, {}, 'de-CH', '1,234', { data: 1234 }],
    [MoneyType, {}, 'en', '9.999', { data: 10 }],
    [MoneyType, {}, 'en', '12,500', { data: 12500 }],
    [MoneyType, {}, 'en', '0.500', { data: 0.5 }],
    [MoneyType, {}, 'en', '1234.500', { data: 1234.5 }],
    [MoneyType, { scale: 3 }, 'en', '12.500', { data: 12.5 }],
    [NumberType, {}, 'en', '12.500', { data: 12.5 }],
  ])('are thousands, a fraction, or refused with both (%#)', async (type, options, locale, typed, outcome) => {
    expect(await enter(type, options, typed, locale)).toEqual(outcome)
  })
})

test.each([
  [{}, 'en', '7.5', { error: 'Enter a whole number, such as 12.' }],
  [{ type: 'integer' }, 'fr', '2.500 %', { error: 'Enter a whole number, such as 12.' }],
  [{}, 'en', '7.0 percent', { data: 0.07 }],
  [{}, 'de', '7 Prozent', { data: 0.07 }],
  [{}, 'zh', '7﹪', { data: 0.07 }],
  [{ scale: 0 }, 'en', '7.5', { data: 0.08 }],
])('a percentage rounds only to a scale that is given: %j, %s, %s', async (options, locale, typed, outcome) => {
  expect(await enter(PercentType, options, typed, locale)).toEqual(outcome)
})

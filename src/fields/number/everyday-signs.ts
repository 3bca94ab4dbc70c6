import { currencySigns, type UnitSigns } from '../../locale/number-signs.js'

/** What people write for a currency, and `Intl` has in none of its forms. */
const EVERYDAY: Record<string, string> = {
  AED: 'dh dhs درهم',
  BDT: 'tk',
  CHF: 'fr sfr frs',
  CNY: '元 圆 块 块钱 人民币 rmb',
  CZK: 'kc',
  EGP: 'le جنيه',
  HKD: '元 蚊',
  ILS: 'nis ש"ח ש״ח שח',
  INR: 'rs re रु रू',
  JPY: '円 圓 yen',
  KES: 'ksh sh',
  KRW: '원 won',
  NPR: 'रु रू',
  PHP: 'p',
  PLN: 'zl',
  RON: 'lei leu',
  RSD: 'din дин',
  RUB: 'руб р',
  SAR: 'sr ريال',
  THB: 'บาท บ',
  TRY: 'tl',
  TWD: '元 圓 塊 nt ntd',
  UAH: 'грн',
  VND: 'đ vnđ',
}

/** A currency's signs, with all the ways in which people type it. */
export function everydaySigns(locale: string, currency: string): UnitSigns {
  const signs = currencySigns(locale, currency)
  const code = currency.toUpperCase()
  const spellings = [...signs.spellings, ...(EVERYDAY[code]?.split(' ') ?? [])]
  // The dot of "Rs.50" ends the abbreviation, and starts no fraction.
  const dotted = spellings.filter((each) => each.toUpperCase() !== code && /[\p{L}\p{M}]$/u.test(each))
  return {
    ...signs,
    spellings: [...spellings, ...dotted.map((each) => `${each}.`)],
    closesWithDash: code === 'JPY' || /^ja\b/.test(locale),
  }
}

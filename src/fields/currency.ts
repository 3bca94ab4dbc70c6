import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { ChoiceType } from './choice.js'
import type { CodeData } from './choice/data.js'
import { displayNamer, offerCodes, type CodeList, type CodeOptions } from './intl/named-codes.js'

// ISO 4217, without funds and metals. `Intl` also lists currencies that were withdrawn.
const CODES =
  'AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLP ' +
  'CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG ' +
  'HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL ' +
  'MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR ' +
  'RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD ' +
  'TZS UAH UGX USD UYU UZS VED VES VND VUV WST XAF XCD XCG XOF XPF YER ZAR ZMW ZWG'

/** Chromium has no names for these yet. */
const RECENT: Record<string, string | undefined> = {
  SLE: 'Sierra Leonean Leone',
  VED: 'Bolívar Soberano',
  XCG: 'Caribbean guilder',
  ZWG: 'Zimbabwean Gold',
}

const currencies: CodeList = {
  all: () => CODES.split(' '),
  namer(locale) {
    const nameOf = displayNamer(locale, 'currency')
    return (code) => nameOf(code) ?? RECENT[code]
  },
}

/** A currency, as its three-letter code: `'EUR'`. `choices` may list the codes that are offered. */
export const CurrencyType: Type<'form' | 'choice' | 'currency', CodeOptions, CodeData> = builtIn<CodeOptions>({
  name: 'currency',
  parent: ChoiceType,
  options: {
    translateChoices: false,
    choiceTranslationLocale: undefined,
    choiceLoader: (given, view) => offerCodes(currencies, given, view),
  },
})

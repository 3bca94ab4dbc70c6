import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { ChoiceType } from './choice.js'
import type { CodeData } from './choice/data.js'
import { offerCodes, type CodeList, type CodeOptions } from './intl/named-codes.js'

/** Old names and their current ones. Some engines list the old, some the current, and data has both. */
const RENAMED = [
  ['Africa/Asmera', 'Africa/Asmara'],
  ['America/Buenos_Aires', 'America/Argentina/Buenos_Aires'],
  ['America/Catamarca', 'America/Argentina/Catamarca'],
  ['America/Coral_Harbour', 'America/Atikokan'],
  ['America/Cordoba', 'America/Argentina/Cordoba'],
  ['America/Godthab', 'America/Nuuk'],
  ['America/Indianapolis', 'America/Indiana/Indianapolis'],
  ['America/Jujuy', 'America/Argentina/Jujuy'],
  ['America/Louisville', 'America/Kentucky/Louisville'],
  ['America/Mendoza', 'America/Argentina/Mendoza'],
  ['Asia/Calcutta', 'Asia/Kolkata'],
  ['Asia/Katmandu', 'Asia/Kathmandu'],
  ['Asia/Rangoon', 'Asia/Yangon'],
  ['Asia/Saigon', 'Asia/Ho_Chi_Minh'],
  ['Atlantic/Faeroe', 'Atlantic/Faroe'],
  ['Europe/Kiev', 'Europe/Kyiv'],
  ['Pacific/Enderbury', 'Pacific/Kanton'],
  ['Pacific/Ponape', 'Pacific/Pohnpei'],
  ['Pacific/Truk', 'Pacific/Chuuk'],
  ['Etc/UTC', 'UTC'],
]

const spellingsOf = (zone: string): string[] => RENAMED.find((names) => names.includes(zone)) ?? [zone]

const currentName = (zone: string): string => spellingsOf(zone).at(-1)!

const zones: CodeList = {
  all: () => [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone').map(currentName)])],
  namer: (locale) => (timeZone) => {
    const place = currentName(timeZone).split('/').at(-1)!.replaceAll('_', ' ')
    const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: place === 'UTC' ? 'long' : 'longGeneric' })
    return `${format.formatToParts().find(({ type }) => type === 'timeZoneName')!.value} (${place})`
  },
  aliases: spellingsOf,
}

/** A time zone, as its IANA name: `'Europe/Berlin'`. `choices` may list the zones that are offered. */
export const TimezoneType: Type<'form' | 'choice' | 'timezone', CodeOptions, CodeData> = builtIn<CodeOptions>({
  name: 'timezone',
  parent: ChoiceType,
  options: {
    translateChoices: false,
    choiceTranslationLocale: undefined,
    choiceLoader: (given, view) => offerCodes(zones, given, view),
  },
})

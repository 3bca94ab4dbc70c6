import { cached } from '../cached.js'
import { partsOf } from './format.js'
import { dayOf } from './wall.js'
import { fold, inLanguage, wordsIn, type Vocabulary } from './words.js'

/** A word may be both, as "mar" is in Spanish, French and Italian. */
export interface DateWord {
  month?: number
  /** 0 is Sunday. */
  weekday?: number
}

const STYLES: Intl.DateTimeFormatOptions[] = [
  { month: 'long' },
  { month: 'short' },
  { dateStyle: 'full' },
  { dateStyle: 'medium' },
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
  { year: 'numeric', month: 'numeric', day: 'numeric' },
]

/** The words that people put between the parts of a date, and that `Intl` does not write. */
const JOINING: Record<string, string> = {
  da: 'd den',
  de: 'am den der',
  en: 'of on the',
  es: 'de del el',
  fr: 'le',
  it: 'del di il',
  nb: 'den',
  pl: 'dnia r roku',
  ru: 'г год года',
  sv: 'den',
  uk: 'р рік року',
  zh: '号 號',
}

const ROMAN = Object.fromEntries('i ii iii iv v vi vii viii ix x xi xii'.split(' ').map((name, at) => [name, at + 1]))

/** The names of months that `Intl` does not write, and that are no start of one that it does. */
const MONTHS: Record<string, Record<string, number>> = {
  de: { janner: 1, feber: 2, mrz: 3, maerz: 3 },
  es: { setiembre: 9 },
  hu: ROMAN,
  pl: ROMAN,
}

function wordsOf(locale: string): Vocabulary<DateWord> {
  const weekdays: Vocabulary<DateWord> = new Map()
  const words: Vocabulary<DateWord> = new Map()
  for (let month = 1; month <= 12; month++) {
    // The first days of a year's months fall on all seven days of the week.
    const wall = dayOf(2026, month, 1)!
    for (const { type, value } of STYLES.flatMap((style) => partsOf(wall, locale, style))) {
      const word = fold(value)
      if (type === 'weekday') weekdays.set(word, { weekday: new Date(wall).getUTCDay() })
      else if (type === 'month' && !/\d/.test(word)) words.set(word, { month })
      else for (const each of wordsIn(value)) if (!words.has(each)) words.set(each, null)
    }
  }
  for (const word of wordsIn(inLanguage(JOINING, locale) ?? '')) if (!weekdays.has(word)) words.set(word, null)
  for (const [word, month] of Object.entries(inLanguage(MONTHS, locale) ?? {})) words.set(word, { month })
  for (const [word, meaning] of words) words.set(word, meaning && { ...weekdays.get(word), ...meaning })
  return new Map([...weekdays, ...words])
}

function startsOf(name: string): string[] {
  const starts = Array.from(name.slice(2), (_, index) => name.slice(0, index + 3))
  return starts.filter((start) => !start.endsWith(' '))
}

/** The words of dates in a locale, then in English, and each start of a name that fits one month or weekday only. */
export const dateWords = cached((locale): Vocabulary<DateWord> => {
  const own = wordsOf(locale)
  const all = [...wordsOf('en'), ...own]
  const vocabulary: Vocabulary<DateWord> = new Map([['weds', { weekday: 3 }], ...all])
  const fitsOne = (start: string, kind: keyof DateWord): boolean =>
    new Set(all.flatMap(([name, meaning]) => (name.startsWith(start) ? (meaning?.[kind] ?? []) : []))).size === 1

  for (const [name, meaning] of all) {
    const { month, weekday } = meaning ?? {}
    for (const start of month ? startsOf(name) : []) {
      const known = own.get(start)
      if (known === null || known?.month) continue
      if (fitsOne(start, 'month')) vocabulary.set(start, { ...known, month })
      else if (!known) vocabulary.delete(start)
    }
    for (const start of weekday === undefined ? [] : startsOf(name)) {
      const startsMonth = all.some(([other, its]) => its?.month && other.startsWith(start))
      if (!vocabulary.has(start) && !startsMonth && fitsOne(start, 'weekday')) vocabulary.set(start, { weekday })
    }
  }
  return vocabulary
})

/** The months and the weekdays that words name. One that may be either is the month only if nothing else gives that. */
export function sortWords(words: DateWord[], needsMonth: boolean): { months: number[]; weekdays: number[] } {
  const sure = words.filter(({ weekday }) => weekday === undefined)
  const months = sure.length || !needsMonth ? sure : words.filter(({ month }) => month).slice(-1)
  const weekdays = [...words]
  for (const word of months) weekdays.splice(weekdays.lastIndexOf(word), 1)
  return { months: months.map(({ month }) => month!), weekdays: weekdays.map(({ weekday }) => weekday!) }
}

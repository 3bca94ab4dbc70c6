import { cached } from '../cached.js'
import { partsOf } from './format.js'
import { dayOf } from './wall.js'
import { fold, wordsIn, type Vocabulary } from './words.js'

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
  // In Spanish "mar" is March and Tuesday.
  return new Map([...weekdays, ...words])
}

/** The words of dates in a locale, then in English, and each start of a month's name that fits one month only. */
export const dateWords = cached((locale): Vocabulary<DateWord> => {
  const own = wordsOf(locale)
  const all = [...wordsOf('en'), ...own]
  const vocabulary: Vocabulary<DateWord> = new Map([['of', null], ['the', null], ...all])
  const months = all.filter(([, meaning]) => meaning?.month)
  for (const [name, meaning] of months) {
    for (let length = 3; length <= name.length; length++) {
      const start = name.slice(0, length)
      if (own.has(start) || start.endsWith(' ')) continue
      const fitsAnother = months.some(([other, its]) => other.startsWith(start) && its!.month !== meaning!.month)
      if (fitsAnother) vocabulary.delete(start)
      else vocabulary.set(start, meaning)
    }
  }
  return vocabulary
})

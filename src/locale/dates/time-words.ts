import { cached } from '../cached.js'
import { partsOf } from './format.js'
import { HOUR, MINUTE } from './wall.js'
import { fold, inLanguage, wordsIn, type Vocabulary } from './words.js'

/** Words that people write with a time, and that `Intl` has in none of its short forms. */
const UNITS =
  "h hs hr hrs min uhr uur u kl klo ore godz ч час часа часов мин o'clock oclock 時 时 点 點 钟 鐘 整 分 秒 시 분 초 น"

const NOON_AND_MIDNIGHT: Record<string, [noon: string, midnight: string]> = {
  de: ['mittag', 'mitternacht'],
  en: ['noon midday', 'midnight'],
  es: ['mediodía', 'medianoche'],
  fr: ['midi', 'minuit'],
  it: ['mezzogiorno', 'mezzanotte'],
  ja: ['正午', '真夜中'],
  ko: ['정오', '자정'],
  nl: ['middag', 'middernacht'],
  pl: ['południe', 'północ'],
  pt: ['meio-dia', 'meia-noite'],
  ru: ['полдень', 'полночь'],
  zh: ['正午', '午夜'],
}

/** Parts of the day that `Intl` lacks in some engines, with the first and the last of their hours. */
const PERIODS: Record<string, Record<string, [first: number, last: number]>> = {
  ko: { 오전: [0, 11], 오후: [12, 23], 아침: [6, 9], 낮: [12, 15], 저녁: [18, 20] },
  zh: { 早上: [5, 9], 早晨: [5, 9], 中午: [12, 12], 傍晚: [17, 18], 半夜: [0, 2] },
}

const CLOCK: Intl.DateTimeFormatOptions = { hour: 'numeric', minute: '2-digit', second: '2-digit', hour12: true }

/** Each word that a style has for a part of the day, with its hours. */
function periodsOf(language: string, style: Intl.DateTimeFormatOptions): Map<string, number[]> {
  const periods = new Map<string, number[]>()
  for (let hour = 0; hour < 24; hour++) {
    // On the hour, twelve has a word of its own.
    const part = partsOf(hour * HOUR + 30 * MINUTE, language, style).find(({ type }) => type === 'dayPeriod')
    const word = fold(part?.value ?? '')
    if (word) periods.set(word, [...(periods.get(word) ?? []), hour])
  }
  return periods
}

/** People start the evening at different hours, so a part of the day reaches three hours further, but not over noon. */
function widened(hours: number[]): number[] {
  const moved = (by: number): number[] =>
    hours.flatMap((hour) => (hour < 12 === hour + by < 12 ? (hour + by + 24) % 24 : []))
  return [...new Set([0, -1, -2, -3, 1, 2, 3].flatMap(moved))]
}

/**
 * The words of times in a locale and in English.
 * "pm" and its like mean the hours that they are said of, the likeliest first.
 */
export const timeWords = cached((locale) => {
  const vocabulary: Vocabulary<number[]> = new Map()
  const add = (words: string, hours: number[] | null): void => {
    for (const word of fold(words).split(' ')) vocabulary.set(word, hours)
  }
  const addPeriod = (word: string, hours: number[]): void => {
    vocabulary.set(word, hours).set(word.replaceAll(' ', ''), hours)
  }
  add(UNITS, null)
  for (const language of ['en', locale]) {
    for (const style of [{ dateStyle: 'long', timeStyle: 'medium' } as const, CLOCK]) {
      for (const { type, value } of partsOf(0, language, style))
        if (type === 'literal') for (const word of wordsIn(value)) vocabulary.set(word, null)
    }
    inLanguage(NOON_AND_MIDNIGHT, language)?.forEach((words, index) => add(words, [index ? 0 : 12]))
    for (const dayPeriod of ['short', 'long'] as const) {
      for (const [word, hours] of periodsOf(language, { ...CLOCK, dayPeriod })) addPeriod(word, widened(hours))
    }
    for (const [word, [first, last]] of Object.entries(inLanguage(PERIODS, language) ?? {})) {
      add(word, widened(Array.from({ length: last - first + 1 }, (_, index) => first + index)))
    }
    for (const [word, hours] of periodsOf(language, CLOCK)) addPeriod(word, hours)
  }
  return vocabulary
})

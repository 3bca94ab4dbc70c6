import { plainDigits } from '../plain-digits.js'
import { straightApostrophes } from '../plain-signs.js'

/** Plain digits and signs, in lower case, with no accents, no direction marks and no dots of abbreviations. */
export const fold = (text: string): string =>
  straightApostrophes(plainDigits(text))
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[\p{Pd}−ー]/gu, '-')
    .replace(/([\p{L}\p{M}])[.॰]/gu, '$1')
    .replace(/\s+/g, ' ')
    .trim()

export const wordsIn = (text: string): string[] => fold(text).match(/[\p{L}\p{M}]+/gu) ?? []

/** The entry of a table for a locale's language. */
export const inLanguage = <Entry>(table: Record<string, Entry>, locale: string): Entry | undefined =>
  table[locale.split('-')[0].toLowerCase()]

/** Each word, folded, with its meaning. `null` is for one that only joins others, as "de" or "年" does. */
export type Vocabulary<Meaning> = Map<string, Meaning | null>

/**
 * Splits folded text into runs of digits and the meanings of its words. Undefined if it holds anything else.
 * It takes the longest word at each place, since not every language puts spaces between them.
 */
export function scan<Meaning>(
  text: string,
  vocabulary: Vocabulary<Meaning>,
  signs: RegExp,
): { numbers: string[]; meanings: Meaning[] } | undefined {
  const numbers: string[] = []
  const meanings: Meaning[] = []
  if (text.length > 100) return undefined
  while (text) {
    let token = /^\d*/.exec(text)![0]
    if (token) numbers.push(token)
    else {
      token = text
      while (token && !vocabulary.has(token)) token = token.slice(0, -1)
      const meaning = vocabulary.get(token)
      if (meaning) meanings.push(meaning)
      if (!token && !signs.test(text[0])) return undefined
    }
    text = text.slice(token.length || 1)
  }
  return { numbers, meanings }
}

import { cached } from '../cached.js'
import { say } from '../message.js'
import { timeMessages } from '../messages/date.js'
import { format, partsOf } from './format.js'
import { HOUR, timeOf, type Reading, type Wall } from './wall.js'
import { fold, scan, wordsIn, type Vocabulary } from './words.js'

const timeStyle = (withSeconds?: boolean): Intl.DateTimeFormatOptions => ({
  hour: 'numeric',
  minute: '2-digit',
  second: withSeconds ? '2-digit' : undefined,
})

export const showTime = (wall: Wall, locale: string, withSeconds?: boolean): string =>
  format(wall, locale, timeStyle(withSeconds))

/** Words that people write with a time, and that `Intl` has in none of its short forms. */
const UNITS = "h hr hrs min uhr uur u kl klo o'clock 時 时 点 點 分 秒 시 분 초 น"

/** The words of times in a locale and in English. "pm" and its like mean the hours that they are said of. */
const timeWords = cached((locale) => {
  const vocabulary: Vocabulary<number[]> = new Map(
    fold(UNITS)
      .split(' ')
      .map((word) => [word, null]),
  )
  for (const language of ['en', locale]) {
    const periods = new Map<string, number[]>()
    const parts = partsOf(0, language, { dateStyle: 'long', timeStyle: 'medium' })
    for (let hour = 0; hour < 24; hour++) {
      for (const part of partsOf(hour * HOUR, language, { ...timeStyle(true), hour12: true })) {
        const word = fold(part.value)
        if (part.type === 'dayPeriod') periods.set(word, [...(periods.get(word) ?? []), hour])
        else if (!hour) parts.push(part)
      }
    }
    for (const { type, value } of parts)
      if (type === 'literal') for (const word of wordsIn(value)) vocabulary.set(word, null)
    for (const [word, hours] of periods) vocabulary.set(word, hours).set(word.replaceAll(' ', ''), hours)
  }
  return vocabulary
})

export const checkedTime = (hour: number, minute: number, second: number): Reading =>
  timeOf(hour, minute, second) ?? say(timeMessages, 'noSuchTime')

/** Only `09:05` or `09:05:30`, as a native input gives it. */
export function readIsoTime(text: string): Reading {
  const match = /^(\d\d):(\d\d)(?::(\d\d)(?:\.0+)?)?$/.exec(text)
  return match ? checkedTime(+match[1], +match[2], +(match[3] ?? 0)) : say(timeMessages, 'invalidTime')
}

/** Reads `21:05`, `9.05 pm`, `9p`, `21h05`, `2105` and `午後9時5分`, whichever clock the locale has. */
export function readTime(typed: string, locale: string): Reading {
  const invalid = say(timeMessages, 'invalidTime')
  const text = fold(typed)
    .replace(/(\d ?[ap])( m)?$/, '$1m')
    .replace(/(:\d\d:\d\d)\.0+$/, '$1')
  // "9:5" may lack a digit on either side, and in "9:05.30" the 30 may be a fraction.
  const isUnclear = /[:.]\d(?!\d)|:\d+\.\d|^[:.]|:$/.test(text)
  const found = !isUnclear && scan(text, timeWords(locale), /[\s:.,་]/)
  if (!found || /\d,\d|^\d+ ?(min|分|秒)/.test(text)) return invalid
  const [hours, ...others] = found.meanings
  const numbers = /^\d{3,4}$/.test(found.numbers.join()) ? found.numbers[0].split(/(?=..$)/) : found.numbers
  if (others.length || !numbers.length || numbers.length > 3 || numbers.some((each) => each.length > 2)) return invalid
  const [hour, minute = 0, second = 0] = numbers.map(Number)
  // 24 is no hour, so one that its "am" or "pm" contradicts is refused.
  const meant = hours ? (hours.find((each) => each === hour || (hour <= 12 && each % 12 === hour % 12)) ?? 24) : hour
  return checkedTime(meant, minute, second)
}

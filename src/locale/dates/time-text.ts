import { say } from '../message.js'
import { timeMessages } from '../messages/date.js'
import { format } from './format.js'
import { timeWords } from './time-words.js'
import { timeOf, type Reading, type Wall } from './wall.js'
import { fold, scan } from './words.js'

const timeStyle = (withSeconds?: boolean): Intl.DateTimeFormatOptions => ({
  hour: 'numeric',
  minute: '2-digit',
  second: withSeconds ? '2-digit' : undefined,
})

export const showTime = (wall: Wall, locale: string, withSeconds?: boolean): string =>
  format(wall, locale, timeStyle(withSeconds))

export const checkedTime = (hour: number, minute: number, second: number): Reading =>
  timeOf(hour, minute, second) ?? say(timeMessages, 'noSuchTime')

/** Only `09:05` or `09:05:30`, as a native input gives it. */
export function readIsoTime(text: string): Reading {
  const match = /^(\d\d):(\d\d)(?::(\d\d)(?:\.0+)?)?$/.exec(text)
  return match ? checkedTime(+match[1], +match[2], +(match[3] ?? 0)) : say(timeMessages, 'invalidTime')
}

/** "Half" after the hour, in Chinese, Japanese and Korean. */
const HALF_PAST = new RegExp(fold('(時|时|点|點|시) ?(?:半|반)$'))

/** Reads `21:05`, `9.05 pm`, `9p`, `21h05`, `2105`, `noon` and `午後9時5分`, whichever clock the locale has. */
export function readTime(typed: string, locale: string): Reading {
  const invalid = say(timeMessages, 'invalidTime')
  const text = fold(typed)
    .replace(HALF_PAST, '$1 30')
    .replace(/(\d ?[ap])( m)?$/, '$1m')
    .replace(/(:\d\d:\d\d)\.0+$/, '$1')
  // "9:5" may lack a digit on either side, and in "9:05.30" the 30 may be a fraction.
  const isUnclear = /[:.]\d(?!\d)|:\d+\.\d|^[:.]|:$/.test(text)
  const found = !isUnclear && scan(text, timeWords(locale), /[\s:.,་]/)
  if (!found || /\d,\d|^\d+ ?(min|分|秒)/.test(text)) return invalid
  const [hours, ...others] = found.meanings
  const numbers = /^\d{3,4}$/.test(found.numbers.join()) ? found.numbers[0].split(/(?=..$)/) : found.numbers
  // Noon and midnight need no number.
  if (!numbers.length && hours?.length === 1) numbers.push(`${hours[0]}`)
  if (others.length || !numbers.length || numbers.length > 3 || numbers.some((each) => each.length > 2)) return invalid
  const [hour, minute = 0, second = 0] = numbers.map(Number)
  // 24 is no hour, so one that its "am" or "pm" contradicts is refused.
  const meant = hours ? (hours.find((each) => each === hour || (hour <= 12 && each % 12 === hour % 12)) ?? 24) : hour
  return checkedTime(meant, minute, second)
}

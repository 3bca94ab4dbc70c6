import { say, type Message } from '../message.js'
import { timeMessages } from '../messages/date.js'
import { readDate, readIsoDate } from './date-text.js'
import { readIsoTime, readTime } from './time-text.js'
import { isWall, type Reading } from './wall.js'
import { fold } from './words.js'

const isVague = (reading: Reading): boolean => /^(invalid|incomplete)/.test((reading as Message).key ?? '')

function combine(day: Reading, time: Reading): Reading {
  if (isVague(day) || isVague(time)) return say(timeMessages, 'invalidDateTime')
  return !isWall(day) ? day : isWall(time) ? day + time : time
}

/** Only `2026-02-28T09:05`, as a native input gives it. */
export function readIsoDateTime(text: string, locale: string): Reading {
  const [day, ...time] = text.split(/[T ]/)
  return combine(readIsoDate(day, locale), readIsoTime(time.join()))
}

/** Reads a date and then a time. The time may come first if its colon tells it apart. */
export function readDateTime(typed: string, locale: string): Reading {
  const pieces = fold(typed)
    .replace(/(\d)t(?=\d)|(日)(?=[\d午上下])/g, '$1$2 ')
    .split(' ')
  let best: Reading = say(timeMessages, 'invalidDateTime')
  for (let place = 1; place < Math.min(pieces.length, 16); place++) {
    const before = pieces.slice(0, place).join(' ')
    const after = pieces.slice(place).join(' ')
    // In "1 mars 21 h 05" the 21 is the hour, and no year.
    const mayBeHour = /^\d\d$/.test(pieces[place - 1]) && !after.includes(':')
    if (mayBeHour && !/\d{4}/.test(before) && isWall(readTime(`${pieces[place - 1]} ${after}`, locale))) continue
    const [day, time] = before.includes(':') ? [after, before] : [before, after]
    const reading = combine(readDate(day, locale), readTime(time, locale))
    if (isWall(reading)) return reading
    if (isVague(best)) best = reading
  }
  return best
}

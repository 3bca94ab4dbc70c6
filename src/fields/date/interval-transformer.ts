import {
  isoDuration,
  readDuration,
  showDuration,
  UNITS,
  type Duration,
  type Unit,
} from '../../locale/dates/duration.js'
import { fold } from '../../locale/dates/words.js'
import { InvalidValue, say, type Message } from '../../locale/message.js'
import { dateMessages, intervalMessages } from '../../locale/messages/date.js'
import { numberMessages } from '../../locale/messages/number.js'
import type { Resolved, Transformer } from '../../type/options.js'
import type { View } from '../../type/view.js'
import { same } from '../../data/plain.js'
import { unitsOf, type DateIntervalOptions } from './interval-options.js'
import { keepingGiven } from './keeping-given.js'

type Options = Resolved<DateIntervalOptions>

/** Moves weeks into days, or whole weeks of days into weeks, where only the other has a part. */
function inUnits({ weeks = 0, days = 0, ...rest }: Duration, units: Unit[]): Duration {
  const total = weeks * 7 + days
  if (!units.includes('weeks')) return { ...rest, days: total }
  return { ...rest, ...(units.includes('days') ? { weeks, days } : { weeks: Math.floor(total / 7), days: total % 7 }) }
}

/**
 * The data as the parts hold it, with `rest` for what is finer than they are.
 * Undefined if they would show it as something else: without its sign, its larger units, or anything at all.
 */
export function splitInterval(data: unknown, options: Options): { parts: Duration; rest: Duration } | undefined {
  const read = readDuration(data)
  if (!read || (read.invert && !options.withInvert)) return undefined
  const units = unitsOf(options)
  const duration = inUnits(read, units)
  const parts: Duration = options.withInvert ? { invert: read.invert } : {}
  const rest: Duration = {}
  for (const unit of UNITS) {
    const amount = duration[unit] ?? 0
    if (units.includes(unit)) parts[unit] = Math.floor(amount)
    else if (amount) rest[unit] = amount
  }
  const largest = UNITS.findIndex((unit) => rest[unit])
  const isHidden = largest >= 0 && (largest < UNITS.indexOf(units.at(-1)!) || !units.some((unit) => parts[unit]))
  return isHidden ? undefined : { parts, rest }
}

/** A duration in the field's two largest units, as it is typed and in words. */
export function intervalExample(options: Options, locale: string): { example: string; meaning: string } {
  const units = unitsOf(options).slice(0, 2)
  const sample = Object.fromEntries(units.map((unit, index) => [unit, index ? 6 : 1]))
  return { example: isoDuration(sample), meaning: showDuration(sample, locale) }
}

export function intervalTransformer(options: Options, view: View): Transformer {
  const units = unitsOf(options)

  function refuse(key: keyof typeof intervalMessages): never {
    const names = units.map((unit) => view.translate(say(intervalMessages, unit))).join(', ')
    throw new InvalidValue(say(intervalMessages, key, { ...intervalExample(options, view.locale), units: names }))
  }

  function fromText(text: unknown, given: unknown): unknown {
    const duration = readDuration(text) ?? refuse('invalidInterval')
    if (text === given) return given
    if (duration.invert && !options.withInvert) refuse('negativeInterval')
    if (UNITS.some((unit) => duration[unit] && !units.includes(unit))) refuse('intervalUnits')
    return isoDuration(duration)
  }

  function fromParts(value: unknown, given: unknown): unknown {
    const values = value as Record<string, unknown>
    const parts: Duration = options.withInvert ? { invert: !!values.invert } : {}
    for (const unit of units) {
      const text = fold(String(values[unit] ?? ''))
      // Optional parts that are left empty can only mean none.
      const problem: Message | false = text
        ? !/^\d{1,9}$/.test(text) && say(numberMessages, 'invalidInteger', { example: 3 })
        : view.vars.required && say(dateMessages, 'incompleteParts')
      if (problem) throw new InvalidValue(problem)
      parts[unit] = +text
    }
    const before = splitInterval(given, options)
    return same(parts, before?.parts) ? given : isoDuration({ ...before?.rest, ...parts })
  }

  return options.widget === 'single_text'
    ? keepingGiven(view, String, fromText)
    : keepingGiven(view, (data) => splitInterval(data, options)?.parts ?? null, fromParts)
}

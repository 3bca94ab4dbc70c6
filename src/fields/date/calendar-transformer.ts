import { floorTo, isInRange, isWall, yearOf, type Reading, type Wall } from '../../locale/dates/wall.js'
import { fold } from '../../locale/dates/words.js'
import type { Era } from '../../locale/dates/years.js'
import { InvalidValue, say } from '../../locale/message.js'
import { dateMessages } from '../../locale/messages/date.js'
import type { CalendarTransformer } from '../../type/shown-as.js'
import type { View } from '../../type/view.js'
import type { Notation } from './calendar-field.js'
import { keepingGiven } from './keeping-given.js'
import type { CalendarOptions } from './options.js'
import { wholeOf } from './parts.js'

export const eraOf = (view: View): Era => (view.vars.blockPrefixes.includes('birthday') ? 'past' : 'near')

/**
 * A native input makes the year 0026 of the keys 2 and 6. A year before 1000 is taken to be meant only if
 * `min` reaches back so far, or if the data had that year.
 */
function isShortYear(wall: Wall, before: Wall | undefined, view: View): boolean {
  if (yearOf(wall) >= 1000 || (isWall(before) && yearOf(before) === yearOf(wall))) return false
  const { min } = wholeOf(view).options
  const firstYear = min instanceof Date ? min.getUTCFullYear() : parseInt(String(min))
  return Number.isNaN(firstYear) || firstYear >= 1000
}

/** Converts between the data and one input's text, or the data of the parts. */
export function calendarTransformer(
  notation: Notation,
  { html5 }: Pick<CalendarOptions, 'html5'>,
  view: View,
): CalendarTransformer {
  const { model, step } = notation
  const hasParts = Object.keys(view.children).length > 0

  function shownOf(data: unknown): number | undefined {
    const wall = model.read(data)
    return isInRange(wall) ? floorTo(wall, step) : undefined
  }

  const valueAt = (wall: Wall): unknown =>
    hasParts ? notation.split(wall) : html5 ? notation.showNative(wall) : notation.show(wall, view.locale)

  function toView(data: unknown): unknown {
    const wall = shownOf(data)
    // Only a text input can show what is no date, so that the user can mend it.
    if (!isWall(wall)) return !hasParts && !html5 && typeof data === 'string' ? data : null
    return valueAt(wall)
  }

  function read(value: unknown): Reading {
    const { locale } = view
    if (!hasParts && html5) return notation.readNative(String(value), locale)
    if (!hasParts) return notation.read(String(value), locale, eraOf(view))
    const parts = Object.keys(view.children).map((key) => [key, String((value as Record<string, unknown>)[key] ?? '')])
    if (parts.some(([, text]) => !text)) return say(dateMessages, 'incompleteParts')
    return notation.join(Object.fromEntries(parts.map(([key, text]) => [key, fold(text)])), locale, eraOf(view))
  }

  const transformer = keepingGiven(view, toView, (value, given) => {
    const before = shownOf(given)
    let reading = isWall(before) && value === toView(given) ? before : read(value)
    if (isWall(reading) && reading % step) reading = notation.tooFine!
    if (isWall(reading) && html5 && !hasParts && isShortYear(reading, before, view)) {
      reading = say(dateMessages, 'fourDigitYear')
    }
    // Back at what it showed, it is the data as it came, with the seconds and the offset that it does not show.
    if (isWall(reading)) return reading === before ? given : model.write(reading, given)
    const example = notation.show(notation.example, view.locale)
    throw new InvalidValue({ ...reading, params: { ...reading.params, example } })
  })
  return { ...transformer, notation, shownOf, valueAt }
}

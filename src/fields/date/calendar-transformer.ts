import { floorTo, isInRange, isWall, type Reading } from '../../locale/dates/wall.js'
import { fold } from '../../locale/dates/words.js'
import { InvalidValue, say } from '../../locale/message.js'
import { dateMessages } from '../../locale/messages/date.js'
import type { Transformer } from '../../type/options.js'
import type { View } from '../../type/view.js'
import type { Notation } from './calendar-field.js'
import { keepingGiven } from './keeping-given.js'
import type { CalendarOptions } from './options.js'

/** Converts between the data and one input's text, or the data of the parts. */
export function calendarTransformer(
  notation: Notation,
  { html5 }: Pick<CalendarOptions, 'html5'>,
  view: View,
): Transformer {
  const { model, step } = notation
  const hasParts = Object.keys(view.children).length > 0

  function shownOf(data: unknown): number | undefined {
    const wall = model.read(data)
    return isInRange(wall) ? floorTo(wall, step) : undefined
  }

  function toView(data: unknown): unknown {
    const wall = shownOf(data)
    // Only a text input can show what is no date, so that the user can mend it.
    if (!isWall(wall)) return !hasParts && !html5 && typeof data === 'string' ? data : null
    return hasParts ? notation.split(wall) : html5 ? notation.showNative(wall) : notation.show(wall, view.locale)
  }

  function read(value: unknown): Reading {
    const { locale } = view
    if (!hasParts) return html5 ? notation.readNative(String(value), locale) : notation.read(String(value), locale)
    const parts = Object.keys(view.children).map((key) => [key, String((value as Record<string, unknown>)[key] ?? '')])
    if (parts.some(([, text]) => !text)) return say(dateMessages, 'incompleteParts')
    return notation.join(Object.fromEntries(parts.map(([key, text]) => [key, fold(text)])), locale)
  }

  return keepingGiven(view, toView, (value, given) => {
    const before = shownOf(given)
    let reading = isWall(before) && value === toView(given) ? before : read(value)
    if (isWall(reading) && reading % step) reading = notation.tooFine!
    // Back at what it showed, it is the data as it came, with the seconds and the offset that it does not show.
    if (isWall(reading)) return reading === before ? given : model.write(reading, given)
    const example = notation.show(notation.example, view.locale)
    throw new InvalidValue({ ...reading, params: { ...reading.params, example } })
  })
}

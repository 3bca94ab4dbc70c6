import { fail } from '../../diagnostics/errors.js'
import { floorTo, isInRange, isWall, type Reading, type Wall } from '../../locale/dates/wall.js'
import type { Era } from '../../locale/dates/years.js'
import { say } from '../../locale/message.js'
import { dateMessages } from '../../locale/messages/date.js'
import type { Resolved } from '../../type/options.js'
import type { NativeNotation } from '../../type/shown-as.js'
import type { TypeDefinition } from '../../type/type.js'
import type { View } from '../../type/view.js'
import { savedText } from '../saved-text.js'
import { assertOptions } from './assert-options.js'
import { calendarTransformer, eraOf } from './calendar-transformer.js'
import type { CalendarOptions } from './options.js'
import { cannotShow } from './parts.js'

/** Converts between data and what the user's calendar and clock show. */
export interface Model {
  /** Undefined for data that it cannot read. `isMax` asks for the end of data that spans some time. */
  read(data: unknown, isMax?: boolean): Wall | undefined
  /** `given` is the data that the edit started from. It may throw an `InvalidValue`. */
  write(wall: Wall, given: unknown): unknown
}

/** All that sets a date, a time, a date with a time and a week apart. */
export interface Notation extends NativeNotation {
  model: Model
  example: Wall
  /** As a reader gets it, where that is not as it is typed. */
  inWords?(wall: Wall, view: View): string
  /** The data of its children, and the way back from it. */
  split(wall: Wall): Record<string, unknown>
  join(parts: Record<string, string>, locale: string, era?: Era): Reading
  layout(locale: string): string[]
  /** Says what is wrong with a value that is finer than `step`. */
  tooFine?: Reading
  /** Says that a value is in the gap, where a `min` after `max` means a span over midnight. */
  outside?(limits: Record<string, string>): Exclude<Reading, Wall>
}

export const EXAMPLE_DAY: Wall = 1_798_675_200_000 // 2026-12-31, whose day cannot be taken for a month

const LIMITS = ['min', 'max'] as const

function wallOf({ model }: Notation, data: unknown, isMax?: boolean): Wall | undefined {
  const wall = model.read(data, isMax)
  return isInRange(wall) ? wall : undefined
}

/** The hooks that the types share. */
export function calendarField<Options extends CalendarOptions>(
  notationOf: (options: CalendarOptions & Omit<Options, 'min' | 'max'>) => Notation,
): TypeDefinition<Options> {
  type Read = Resolved<CalendarOptions>
  const notations = new WeakMap<object, Notation>()
  const notationFor = (options: Read): Notation =>
    notations.get(options) ?? notations.set(options, notationOf(options as never)).get(options)!

  const limitsOf = (options: Read): (Wall | undefined)[] =>
    LIMITS.map((name) => wallOf(notationFor(options), options[name], name === 'max'))

  /** The first and the last value that can be entered. */
  function shownLimits(options: Read, show: (wall: Wall) => string): Record<string, string> {
    const { step } = notationFor(options)
    const [min, max] = limitsOf(options)
    return {
      ...(isWall(min) && { min: show(-floorTo(-min, step)) }),
      ...(isWall(max) && { max: show(floorTo(max, step)) }),
    }
  }

  const hooks: TypeDefinition<CalendarOptions> = {
    transformer: (options, view) => calendarTransformer(notationFor(options), options, view),
    expects: (data) => typeof data !== 'string' && !(data instanceof Date) && 'an ISO 8601 string or a Date',
    setup: assertOptions,

    text(data, view, options) {
      const notation = notationFor(options)
      const wall = wallOf(notation, data)
      if (!isWall(wall)) return typeof data === 'string' ? data : ''
      const shown = floorTo(wall, notation.step)
      return notation.inWords?.(shown, view) ?? notation.show(shown, view.locale)
    },

    vars(view, options) {
      const notation = notationFor(options)
      const { widget, html5 } = options
      if (view.vars.compound) return { widget, layout: notation.layout(view.locale) }
      return { widget, type: html5 ? notation.type : 'text', ...shownLimits(options, notation.showNative) }
    },

    control(control, view, { compound, type, min, max }) {
      if (compound) return control
      const options = view.options as Read
      if (type !== 'text') control = { ...control, min, max }
      // Firefox and Safari draw a week input as a text input, which needs the hint too.
      if (type !== 'text' && type !== 'week') return control
      const { placeholder } = options
      if (placeholder === false) return control
      const text = typeof placeholder === 'string' && view.translate(placeholder)
      return { ...control, placeholder: text === false ? notationFor(options).pattern(view.locale) : text }
    },

    check(data, view, options) {
      const notation = notationFor(options)
      const [min, max] = limitsOf(options).map((limit, index) => {
        const name = LIMITS[index]
        if (options[name] && !isWall(limit)) {
          fail(
            'wrong-option',
            view.path,
            name,
            `a Date or an ISO 8601 string such as ${notation.showNative(notation.example)}`,
          )
        }
        return limit ?? (index ? Infinity : -Infinity)
      })
      const text = savedText(data, options)
      if (!text) return undefined
      // A text input shows saved text that is not ISO 8601, so that is judged as if it were typed.
      const isShownAsText = !options.html5 && typeof data === 'string' && !view.vars.compound
      const wall = wallOf(notation, data) ?? (isShownAsText ? notation.read(text, view.locale, eraOf(view)) : undefined)
      if (!isWall(wall)) return cannotShow(data)
      if (wall >= min && wall <= max) return undefined
      const limits = shownLimits(options, (limit) => notation.show(limit, view.locale))
      if (min > max && notation.outside) return wall < min && wall > max && notation.outside(limits)
      return say(dateMessages, wall < min ? 'tooEarly' : 'tooLate', limits)
    },
  }
  return hooks as TypeDefinition<Options>
}

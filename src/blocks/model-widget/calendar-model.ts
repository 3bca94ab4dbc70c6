import type { Wall } from '../../locale/dates/wall.js'
import type { CalendarTransformer } from '../../type/shown-as.js'
import { toView, type ViewNode } from '../../view/index.js'
import { localDateOf, localWallOf } from './local-date.js'
import { isNothing, type Hints, type Holds, type Layer, type Model } from './model.js'

const HAS_OFFSET = /:\d\d.*(Z|[+-]\d\d(:?\d\d)?)$/i

const isoOf = (wall: Wall): string => String(new Date(wall).toJSON()).replace('Z', '')

/** The value of a field with parts is their data, which each shows in its own way. */
function typeInto(view: ViewNode, value: unknown): void {
  if (!view.vars.compound) view.value = value
  else {
    for (const [key, data] of Object.entries(value as object)) {
      const part = view.get(key)
      typeInto(part, toView(part, data) || String(data))
    }
  }
}

/**
 * A picker knows nothing of a field's zones. Its Date is the one that shows, on this device, what the field shows,
 * and it is entered as typing is. So the data keeps its type, its notation and its zone.
 */
export function calendarModel(view: ViewNode, calendar: CalendarTransformer, layer: Layer, hints: Hints): Model {
  const { as, types } = hints
  const { notation } = calendar
  const hasParts = view.vars.compound
  const holdsStrings = view.options.input === 'string'
  let holds = as
  /** It gets the same object while the field shows the same, since pickers rewrite their text for a new one. */
  let given: { wall: Wall; date: Date } | undefined
  /** What was no Date that the field could take. The component gets it back while what was typed for it stands. */
  let untaken: { emitted: unknown; typed: string } | undefined

  const shownWall = (): Wall | undefined => calendar.shownOf(toView(view, view.data, layer.depth))

  function nativeText(): string | undefined {
    const wall = shownWall()
    return wall === undefined ? undefined : notation.showNative(wall)
  }

  const forText = (): Holds => (hasParts && holdsStrings ? 'data' : 'text')
  const forDates = (): Holds => (!layer.isLast || (!holdsStrings && typeof view.data !== 'string') ? 'data' : 'date')

  function guess(): Holds | undefined {
    const { data } = view
    if (types.includes(String) && !(data instanceof Date && types.includes(Date))) return forText()
    if (!types.length && data == null) return undefined
    return !types.length && typeof data === 'string' ? forText() : forDates()
  }

  function learnFrom(emitted: unknown): void {
    if (typeof emitted === 'string') {
      if (!holds || !types.length) holds = forText()
    } else if (!holds) holds = types.includes(String) && forDates() === 'date' ? forText() : forDates()
    else if (holds === 'text' && !types.length) holds = 'date'
  }

  function localDate(): Date | null {
    const wall = shownWall()
    if (wall === undefined) return null
    if (given?.wall !== wall) given = { wall, date: localDateOf(wall) }
    return given.date
  }

  function wallOf(date: Date): Wall | undefined {
    // An hour that this device's clocks skip may be one that the field's zone has.
    if (given && +date === +given.date) return given.wall
    const wall = localWallOf(date)
    if (!notation.type.includes('time')) {
      // `new Date('2026-03-15')` is midnight in UTC, and means that day everywhere.
      const day = as !== 'date' && +date % notation.step === 0 ? +date : wall
      return calendar.shownOf(isoOf(day).split('T')[0])
    }
    if (holds !== 'data') return wall
    // The component was given the data, so its Date is in the data's terms.
    return calendar.shownOf(HAS_OFFSET.test(String(view.data)) ? date : isoOf(wall))
  }

  const floored = (wall: Wall): Wall => Math.floor(wall / notation.step) * notation.step
  const enterWall = (wall: Wall): void => typeInto(view, calendar.valueAt(floored(wall)))

  function enterText(text: string): void {
    const wall = hasParts && notation.readNative(text, view.locale)
    if (!hasParts) view.value = text
    else if (typeof wall === 'number') enterWall(wall)
    // No part can hold it. As data it is kept, and refused.
    else view.data = text || null
  }

  function enter(emitted: unknown): void {
    const wall = emitted instanceof Date && !Number.isNaN(+emitted) ? wallOf(emitted) : undefined
    const isData = !layer.isLast || (holdsStrings ? typeof emitted === 'string' : wall !== undefined)
    if (holds === 'data' && isData) {
      view.data = emitted
      return
    }
    if (wall === undefined) enterText(String(emitted))
    else enterWall(wall)
    const isTaken = wall !== undefined && nativeText() === notation.showNative(floored(wall))
    if (!isTaken) untaken = { emitted, typed: JSON.stringify(view.value) }
  }

  return {
    read() {
      const { value } = view
      // An empty component has shown nothing, so it may yet turn out to hold anything.
      if (view.data != null) holds ??= guess()
      const now = holds ?? guess()
      if (now === 'text') return hasParts ? (nativeText() ?? view.data ?? '') : value
      if (untaken && untaken.typed === JSON.stringify(value)) return untaken.emitted
      return now === 'date' ? localDate() : view.data
    },

    write(emitted) {
      untaken = undefined
      if (isNothing(emitted) || emitted === '') return enterText('')
      if (!as) learnFrom(emitted)
      enter(emitted)
    },
  }
}

import type { NumberTransformer } from '../../type/shown-as.js'
import { toView, type ViewNode } from '../../view/index.js'
import { isNothing, type Hints, type Holds, type Layer, type Model } from './model.js'

/** Drops what binary fractions add: 0.1 + 0.2 is 0.3 again. */
const tidy = (number: number): number => (Number.isInteger(number) ? number : +number.toPrecision(15))

/**
 * A number field has two units: that of its data (1250 cents) and that which it shows (12.50).
 * The first value that a component is given, or emits, settles the unit, and it never changes after.
 */
export function numeralModel(view: ViewNode, numeral: NumberTransformer, layer: Layer, hints: Hints): Model {
  const { as, types } = hints
  const { html5, input } = numeral.options
  const takesText = !types.length || types.includes(String)
  let holds = as
  /** What the component emitted, and what was typed for it. It gets the former back while the latter stands. */
  let last: { emitted: unknown; typed: unknown } | undefined
  let showsFraction = false

  function guess(): Holds | undefined {
    if (types.includes(String)) return hints.defaultsToNumber ? 'number' : 'text'
    if (types.length) return 'data'
    if (view.data == null) return undefined
    return typeof view.data === 'string' ? 'text' : 'data'
  }

  const shownNumber = (data: unknown, isExact?: boolean): number | null =>
    numeral.shownNumber(toView(view, data, layer.depth), isExact)

  function current(): unknown {
    const data = view.data
    if (holds === 'number') return shownNumber(data)
    const isDigits = typeof data === 'string' && shownNumber(data) !== null
    return isDigits && !as && layer.isLast ? Number(data) : data
  }

  /** A text box prints the number that it is given with a dot, which the locale may take for thousands. */
  function numberIn(text: string): number | undefined {
    return numeral.bareNumber(text, html5 || (showsFraction && !text.includes(',')) ? 'en' : view.locale)
  }

  function learnFrom(emitted: unknown): void {
    const isText = typeof emitted === 'string'
    if (!holds) holds = isText ? 'text' : input === 'string' && layer.isLast ? 'number' : 'data'
    else if (holds === 'text' && typeof emitted === 'number') holds = 'number'
    // No text is an edit of an object.
    else if (isText && view.data instanceof Object) holds = 'text'
  }

  return {
    read() {
      const { value } = view
      holds ??= guess()
      if (holds === 'text') return value
      if (last && last.typed === value) return last.emitted
      const given = current()
      if (given != null) showsFraction = String(given).includes('.')
      return given
    },

    write(emitted) {
      last = undefined
      if (isNothing(emitted)) {
        view.value = ''
        return
      }
      if (!as) learnFrom(emitted)
      const isText = typeof emitted === 'string'
      const isData = layer.isLast ? Number.isFinite(emitted) && input === 'number' : !isText
      if (holds === 'data' && isData) {
        view.data = emitted
        return
      }
      const number = isText ? holds !== 'text' && numberIn(emitted) : typeof emitted === 'number' && tidy(emitted)
      // What is no bare number is left to the field, which reads "30%" and refuses the rest with its reason.
      let typed: unknown = String(emitted)
      if (typeof number === 'number') typed = holds === 'data' ? (shownNumber(number, true) ?? typed) : number
      last = { emitted: takesText || typeof number !== 'number' || !isText ? emitted : number, typed }
      view.value = typed
    },

    attributes({ min, max, step }) {
      const { factor = 1 } = numeral.kind
      if (!html5 || factor === 1 || holds === 'text' || holds === 'number') return undefined
      const inData = (name: string, shown: unknown): unknown =>
        name in view.vars.attr || Number.isNaN(Number(shown)) ? shown : String(tidy(Number(shown) * factor))
      return { min: inData('min', min), max: inData('max', max), step: inData('step', step) }
    },
  }
}

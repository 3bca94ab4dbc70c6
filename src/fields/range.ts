import { toDecimal } from '../locale/decimal.js'
import { say } from '../locale/message.js'
import { numberMessages } from '../locale/messages/number.js'
import { showNumber } from '../locale/show-number.js'
import { builtIn } from '../type/built-in.js'
import type { Resolved, Transformer } from '../type/options.js'
import type { Type } from '../type/type.js'
import type { View } from '../type/view.js'
import { brokenLimit } from './number/limits.js'
import type { LimitOptions } from './number/options.js'
import { TextType } from './text.js'
import { blurLater } from './unfocused-edit.js'

export interface RangeOptions extends LimitOptions {
  step?: number | string
}

const isGiven = (value: unknown): boolean => value !== '' && /^(number|string)$/.test(typeof value)

/** It gives what it was last given. Until it has had data, its options say whether that is numbers. */
function transformer(options: Resolved<RangeOptions>, view: View): Transformer {
  let last: unknown
  return {
    toView: (data) => (last = data),
    toData(text) {
      last = [view.data, last, options.defaultData, options.min, options.max, options.step].find(isGiven)
      return typeof last === 'number' && toDecimal(text) ? Number(text) : text
    },
  }
}

/** A slider. Its data is a string, or a number if its data, `defaultData`, `min`, `max` or `step` is one. */
export const RangeType: Type<'form' | 'text' | 'range', RangeOptions, string | number> = builtIn<RangeOptions>({
  name: 'range',
  parent: TextType,
  options: { min: undefined, max: undefined, step: undefined },
  transformer,
  vars: (_, { min, max, step }) => ({ type: 'range', min, max, step }),
  control: ({ required, ...control }, view, { min, max, step }) => ({
    ...control,
    ...{ min, max, step },
    // An empty slider rests in the middle, and choosing that very value sends no input event.
    onClick(event: Event) {
      const input = event.target as HTMLInputElement | undefined
      if (view.value === '' && input?.type === 'range') view.value = input.value
      blurLater(event, control)
    },
    onChange: (event?: Event) => blurLater(event, control),
  }),
  text(data, { locale }) {
    const number = toDecimal(data)
    return number && showNumber(number, locale)
  },
  check(data, view, options) {
    if (data == null || data === '') return undefined
    const number = toDecimal(data)
    if (!number) return say(numberMessages, 'invalidNumber', { example: Number(options.min ?? options.max ?? 50) })
    return brokenLimit(number, options, (limit) => showNumber(limit, view.locale))
  },
})

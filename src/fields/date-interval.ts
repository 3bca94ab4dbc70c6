import { fail } from '../diagnostics/errors.js'
import { lengthOf, readDuration, showDuration, UNITS, type Unit } from '../locale/dates/duration.js'
import { say } from '../locale/message.js'
import { intervalMessages } from '../locale/messages/date.js'
import { builtIn } from '../type/built-in.js'
import type { OptionContext, Resolved } from '../type/options.js'
import type { Type } from '../type/type.js'
import { CheckboxType } from './checkbox.js'
import { assertOneOf, WIDGETS } from './date/assert-options.js'
import { INTERVAL_OPTIONS, unitsOf, type DateIntervalOptions } from './date/interval-options.js'
import { intervalExample, intervalTransformer, splitInterval } from './date/interval-transformer.js'
import { cannotShow, numberParts, range } from './date/parts.js'

/** The largest number that each select offers. */
const LARGEST = [100, 12, 52, 31, 24, 60, 60]

/** A length of time, as an ISO 8601 duration: `P1Y6M` or `PT45M`. */
export const DateIntervalType: Type<'form' | 'dateinterval', DateIntervalOptions, string> =
  builtIn<DateIntervalOptions>({
    name: 'dateinterval',
    options: INTERVAL_OPTIONS,
    transformer: intervalTransformer,
    expects: (data) => typeof data !== 'string' && 'an ISO 8601 duration such as P1Y6M',
    vars: (_, { widget }) => ({ widget }),

    text(data, { locale }) {
      const duration = readDuration(data)
      return duration ? showDuration(duration, locale) : String(data)
    },

    setup(view, options) {
      assertOneOf(view, 'widget', WIDGETS)
      if (!unitsOf(options).length) fail('wrong-option', view.path, 'withDays', 'true, unless another unit is')
    },

    fields(options) {
      const labelOf = (key: Unit | 'invert'): string | ((context: OptionContext) => string) =>
        options.labels?.[key] ?? (({ view }) => view.translate(say(intervalMessages, key)))
      const parts = unitsOf(options).map((unit) => [
        unit,
        { offered: () => options[unit] ?? range(0, LARGEST[UNITS.indexOf(unit)]), label: labelOf(unit) },
      ])
      const invert = { type: CheckboxType, options: { label: labelOf('invert'), required: false, errorBubbling: true } }
      return {
        ...numberParts(options, Object.fromEntries(parts)),
        ...(options.withInvert && options.widget !== 'single_text' && { invert }),
      }
    },

    control(control, view, { compound }) {
      const options = view.options as Resolved<DateIntervalOptions>
      const { placeholder } = options
      if (compound || placeholder === false) return control
      if (typeof placeholder === 'string') return { ...control, placeholder: view.translate(placeholder) }
      // Few people know ISO 8601's durations, so the example says what it means.
      const { example, meaning } = intervalExample(options, view.locale)
      return { placeholder: `${example} (${meaning})`, ...control }
    },

    check(data, view, options) {
      const [min, max] = (['min', 'max'] as const).map((name) =>
        options[name]
          ? (readDuration(options[name]) ?? fail('wrong-option', view.path, name, 'an ISO 8601 duration such as P1Y6M'))
          : undefined,
      )
      if (data == null || data === '') return undefined
      const duration = readDuration(data)
      if (!duration || (view.vars.compound && !splitInterval(data, options))) return cannotShow(data)
      if (min && lengthOf(duration) < lengthOf(min)) {
        return say(intervalMessages, 'intervalTooShort', { min: showDuration(min, view.locale) })
      }
      const isTooLong = max && lengthOf(duration) > lengthOf(max)
      return isTooLong && say(intervalMessages, 'intervalTooLong', { max: showDuration(max, view.locale) })
    },
  })

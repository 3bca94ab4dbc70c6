import { shallowRef } from 'vue'
import type { CalendarTransformer } from '../../type/shown-as.js'
import { toView, type ViewNode } from '../../view/index.js'
import type { Layer, Model } from './model.js'

/**
 * A date as the form's locale writes it, for the text box beside a picker. A field with `html5` has ISO 8601 as its
 * value, which only a native input turns into something that people read and type.
 */
export function localTextModel(view: ViewNode, calendar: CalendarTransformer, layer: Layer): Model {
  const { notation } = calendar
  const era = view.plan.prefixes.includes('birthday') ? 'past' : 'near'
  /** The box keeps what was typed, such as 1.3.26, while the value that was made of it stands. */
  const typed = shallowRef<{ text: string; value: unknown }>()

  return {
    read() {
      const { value } = view
      if (typed.value && typed.value.value === value) return typed.value.text
      const wall = view.unreadable ? undefined : calendar.shownOf(toView(view, view.data, layer.depth))
      return wall === undefined ? value : notation.show(wall, view.locale)
    },

    write(emitted) {
      const text = String(emitted ?? '')
      const reading = view.options.html5 ? notation.read(text, view.locale, era) : undefined
      // What is no date goes to the field as it is, which keeps it and says what is wrong.
      view.value = typeof reading === 'number' && reading % notation.step === 0 ? calendar.valueAt(reading) : text
      typed.value = { text, value: view.value }
    },

    attributes(control) {
      const placeholder = control.placeholder ?? (view.options.placeholder !== false && notation.pattern(view.locale))
      return { placeholder: placeholder || undefined, min: undefined, max: undefined, step: undefined }
    },

    leave: () => (typed.value = undefined),
  }
}

import UBadge from '@nuxt/ui/components/Badge.vue'
import UFieldGroup from '@nuxt/ui/components/FieldGroup.vue'
import UInput from '@nuxt/ui/components/Input.vue'
import USlider from '@nuxt/ui/components/Slider.vue'
import UTextarea from '@nuxt/ui/components/Textarea.vue'
import { h, mergeProps, type Component, type FunctionalComponent, type VNode } from 'vue'
import type { BlockProps, Control } from '../../index.js'
import { bound, hiddenInputs, widget } from '../library/blocks.js'
import { describedBySymbol, symbolId } from '../library/symbol.js'
import { stateOf } from './state.js'

/** Nuxt UI hands attributes and events on to its native input, so `control` does all that it does for a plain one. */
export function textBox({ value, size, ...control }: Control, slots?: Record<string, () => VNode>): VNode {
  const own = {
    class: 'fb-nu-box',
    modelValue: value,
    // Nuxt UI would turn the browser's suggestions off.
    autocomplete: null,
    // A number is the native attribute, and not Nuxt UI's prop of that name.
    size: Number(size) ? undefined : size,
    ...stateOf(control),
  }
  return h(UInput, mergeProps(own, control), slots)
}

// Numbers are text too, so that they are read by the form's rule. UInputNumber drops the keys that it does not expect.
const Input = widget(({ vars, control }) => {
  if (control.type === 'hidden') return h('input', control)
  if (!vars.symbol) return textBox(control)
  const look = { color: 'neutral', variant: 'subtle', size: 'lg' }
  const symbol = h(UBadge, { ...look, key: 'symbol', id: symbolId(vars), label: vars.symbol })
  const input = textBox({ ...describedBySymbol(vars, control), key: 'input' })
  return h(UFieldGroup, { class: 'fb-nu-box' }, () => (vars.symbolFirst ? [symbol, input] : [input, symbol]))
})

const Textarea = widget(({ control: { value, rows, ...control } }) => {
  const own = { class: 'fb-nu-box', modelValue: value, rows: rows ? Number(rows) : undefined, ...stateOf(control) }
  return h(UTextarea, mergeProps(own, control))
})

/** UInput would empty a file input each time that it is drawn. */
const FileInput = widget(({ control }) => h('input', mergeProps({ class: 'fb-nu-input' }, control)))

const Thumb: FunctionalComponent<BlockProps & { modelValue: number | null }> = (
  { view, vars, modelValue },
  // `modelWidget` puts the id on the thumb, which takes the focus.
  { attrs: { id, required, min = 0, max = 100, step = 1, ...attrs } },
) => {
  const own = {
    min: Number(min),
    max: Number(max),
    step: step === 'any' ? (Number(max) - Number(min)) / 100 : Number(step),
    modelValue: modelValue ?? Number(min),
    color: stateOf(attrs).color,
    'aria-label': vars.label || undefined,
  }
  return h('div', { class: 'fb-nu-slider' }, [
    h(USlider, { ...own, ...attrs }),
    ...hiddenInputs({ vars }, [String(view.value)]),
  ])
}
Thumb.props = ['view', 'vars', 'modelValue', 'name']
Thumb.inheritAttrs = false

export const inputs: Record<string, Component> = {
  form_widget_simple: Input,
  textarea_widget: Textarea,
  range_widget: bound(Thumb, 'number'),
  file_widget: FileInput,
}

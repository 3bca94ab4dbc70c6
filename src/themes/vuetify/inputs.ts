import { h, type Component, type VNode } from 'vue'
import { VFileInput } from 'vuetify/components/VFileInput'
import { VSlider } from 'vuetify/components/VSlider'
import { VTextarea } from 'vuetify/components/VTextarea'
import { VTextField } from 'vuetify/components/VTextField'
import { modelWidget, type WidgetProps } from '../../index.js'
import { widget } from '../library/blocks.js'
import { describedBySymbol, symbolId } from '../library/symbol.js'
import { Field } from './field.js'

/** Vuetify hands the native events on, so `control` does all that it does for a plain input. */
export function textBox(
  is: Component,
  { view, control: { value, ...control } }: WidgetProps,
  slots?: Record<string, unknown>,
): VNode {
  // The button of a `clearable` field is the one edit that sends no input event.
  const onUpdate = (text: string | null): unknown => text === null && control.onInput?.('')
  return h(Field, { is, view, ...control, modelValue: value, 'onUpdate:modelValue': onUpdate }, slots)
}

const TextField = widget(({ view, vars, control }) => {
  if (control.type === 'hidden') return h('input', control)
  if (!vars.symbol) return textBox(VTextField, { view, vars, control })
  const symbol = (): VNode => h('span', { id: symbolId(vars), class: 'fb-v-symbol' }, vars.symbol as string)
  return textBox(
    VTextField,
    { view, vars, control: describedBySymbol(vars, control) },
    { [vars.symbolFirst ? 'prepend-inner' : 'append-inner']: symbol },
  )
})

const Textarea = widget((props) => textBox(VTextarea, props))

const Slider: Component = modelWidget(
  VSlider,
  ({ vars, control }) => ({
    step: control.step === 'any' ? 0 : (control.step ?? 1),
    error: vars.errors.length > 0,
    color: 'primary',
    thumbLabel: true,
    hideDetails: true,
  }),
  { as: 'number' },
)

const FileInput = widget(({ view, vars, control: { type, onChange, ...control } }) =>
  h(Field, {
    is: VFileInput,
    view,
    ...control,
    prependIcon: '',
    prependInnerIcon: '$file',
    modelValue: vars.files,
    'onUpdate:modelValue'(files: File | File[] | null | undefined) {
      view.value = [files ?? []].flat()
      // Closing the picker ends the edit, though the focus stays.
      control.onBlur?.()
    },
  }),
)

export const inputs: Record<string, Component> = {
  form_widget_simple: TextField,
  textarea_widget: Textarea,
  range_widget: Slider,
  file_widget: FileInput,
}

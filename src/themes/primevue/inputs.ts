import InputGroup from 'primevue/inputgroup'
import InputGroupAddon from 'primevue/inputgroupaddon'
import InputText from 'primevue/inputtext'
import PrimeSlider from 'primevue/slider'
import PrimeTextarea from 'primevue/textarea'
import { h, mergeProps, type Component, type FunctionalComponent, type VNode } from 'vue'
import type { BlockProps, Control } from '../../index.js'
import { bound, hiddenInputs, widget } from '../library/blocks.js'
import { describedBySymbol, symbolId } from '../library/symbol.js'
import { ariaOf, restOf, stateOf } from './state.js'

/** PrimeVue hands attributes and events on to its one element, so `control` does all that it does for a plain input. */
function textBox(is: Component, control: Control): VNode {
  // A number as `size` is the native attribute, which is not PrimeVue's prop of that name.
  const size = typeof control.size === 'string' ? control.size : undefined
  return h(is, { fluid: true, ...stateOf(control), defaultValue: control.value, ...control, size })
}

// Numbers are text too. InputNumber would drop the keys that it does not expect, and so turn "1.5" into 15 in German.
const Input = widget(({ vars, control }) => {
  if (control.type === 'hidden') return h('input', control)
  if (!vars.symbol) return textBox(InputText, control)
  const symbol = h(InputGroupAddon, { key: 'symbol', id: symbolId(vars) }, () => vars.symbol as string)
  const input = textBox(InputText, { ...describedBySymbol(vars, control), key: 'input' })
  return h(InputGroup, () => (vars.symbolFirst ? [symbol, input] : [input, symbol]))
})

const Textarea = widget(({ control }) => textBox(PrimeTextarea, { rows: 3, ...control }))

/** FileUpload keeps a list of its own, and has no input that a label could focus. */
const FileInput = widget(({ control }) => h('input', mergeProps({ class: 'fb-p-input' }, control)))

const Thumb: FunctionalComponent<BlockProps & { modelValue: number | null }> = (
  { view, vars, modelValue },
  { attrs },
) => {
  const { min = 0, max = 100, step = 1, id, disabled } = attrs
  const slider = h(PrimeSlider as Component, {
    ...restOf(attrs),
    min: Number(min),
    max: Number(max),
    step: Number(step),
    modelValue: modelValue ?? Number(min),
    tabindex: disabled ? -1 : 0,
    pt: {
      handle: {
        id,
        'aria-label': vars.label || undefined,
        'aria-disabled': disabled,
        ...ariaOf({ ...attrs, required: false }),
      },
    },
  })
  return h('div', { class: 'fb-p-slider' }, [slider, ...hiddenInputs({ vars }, [String(view.value)])])
}
Thumb.props = ['view', 'vars', 'modelValue', 'name']
Thumb.inheritAttrs = false

const Slider = bound(Thumb, 'number')

/** PrimeVue's slider rounds to hundredths, so finer steps need the native one. */
const Range = widget((props) =>
  /^\d+(\.\d\d?)?$/.test(String(props.control.step ?? 1))
    ? h(Slider, { ...props })
    : h('input', mergeProps({ class: 'fb-p-range' }, props.control)),
)

export const inputs: Record<string, Component> = {
  form_widget_simple: Input,
  textarea_widget: Textarea,
  range_widget: Range,
  file_widget: FileInput,
}

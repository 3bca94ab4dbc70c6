import { ElColorPicker, ElInput, ElSlider } from 'element-plus'
import { h, mergeProps, type Component, type FunctionalComponent, type VNode } from 'vue'
import { modelWidget, type BlockProps } from '../../index.js'
import { widget } from '../library/blocks.js'
import { describedBySymbol, symbolId } from '../library/symbol.js'

/** The browser's suggestions stay on, as for a plain input. */
const TEXT = { autocomplete: '', validateEvent: false }

const WithSymbol: FunctionalComponent<Pick<BlockProps, 'vars'>> = ({ vars }, { attrs }) => {
  if (!vars.symbol) return h(ElInput, { ...TEXT, ...attrs })
  const symbol = (): VNode => h('span', { id: symbolId(vars) }, vars.symbol as string)
  const slots = { [vars.symbolFirst ? 'prefix' : 'suffix']: symbol }
  return h(ElInput as Component, { ...TEXT, ...describedBySymbol(vars, attrs) }, slots)
}
WithSymbol.props = ['vars']
WithSymbol.inheritAttrs = false

// Numbers are text too. ElInputNumber would read "1,5" by the browser's rule and not by the form's.
// A number as `size` is the native attribute, which is not Element Plus's prop of that name.
const TextInput = modelWidget(
  WithSymbol,
  ({ vars, control }) => ({
    vars,
    type: control.type,
    size: typeof control.size === 'string' ? control.size : undefined,
  }),
  { as: 'text' },
)

const Input = widget((props) =>
  props.control.type === 'hidden' ? h('input', props.control) : h(TextInput as Component, { ...props }),
)

const Textarea: Component = modelWidget(
  ElInput,
  ({ control }) => ({ type: 'textarea', rows: Number(control.rows ?? 3) }),
  { as: 'text' },
)

const Slider: Component = modelWidget(
  ElSlider,
  ({ view, vars }) => ({
    ariaLabel: vars.label || undefined,
    persistent: false,
    ...(view.value === '' && { modelValue: Number(vars.min ?? 0) }),
  }),
  { as: 'number' },
)

export const ColorPicker: Component = modelWidget(
  ElColorPicker,
  ({ vars }) => ({ colorFormat: 'hex', teleported: false, persistent: false, ariaLabel: vars.label || undefined }),
  { as: 'text' },
)

/** ElUpload sends files itself, and has no input that a label could focus. */
const FileInput = widget(({ control }) => h('input', mergeProps({ class: 'fb-el-input' }, control)))

export const inputs: Record<string, Component> = {
  form_widget_simple: Input,
  textarea_widget: Textarea,
  range_widget: Slider,
  file_widget: FileInput,
}

import { ElCheckbox, ElRadio, ElSwitch } from 'element-plus'
import { h, type Component, type FunctionalComponent } from 'vue'
import { modelWidget } from '../../index.js'

/** ElRadio's model is the value of the chosen radio, where a view's is whether this one is chosen. */
const OneRadio: FunctionalComponent<{ modelValue: boolean; value: string }, ['update:modelValue']> = (
  { modelValue, value },
  { emit },
) =>
  h(
    ElRadio,
    { value, modelValue: modelValue && value, 'onUpdate:modelValue': () => emit('update:modelValue', true) },
    () => '',
  )
OneRadio.props = ['modelValue', 'value']
OneRadio.emits = ['update:modelValue']

const check = (component: Component, own?: object): Component =>
  modelWidget(component, ({ vars }) => ({ value: vars.value, ...own }), { as: 'text' })

/** ElSwitch cancels the click that a label or the space bar sends to its input, which then stays as it was. */
const keepNativeClick = (event: Event): unknown => event.target instanceof HTMLInputElement && event.stopPropagation()

export const checks = {
  checkbox_widget_box: check(ElCheckbox),
  checkbox_widget_switch: check(ElSwitch, { value: undefined, onClickCapture: keepNativeClick }),
  radio_widget: check(OneRadio),
}

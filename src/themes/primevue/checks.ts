import PrimeCheckbox from 'primevue/checkbox'
import RadioButton from 'primevue/radiobutton'
import ToggleSwitch from 'primevue/toggleswitch'
import { h, type Component } from 'vue'
import { widget } from '../library/blocks.js'
import { stateOf } from './state.js'

/** The native input inside gets the control, and makes the edit. With `defaultValue`, PrimeVue keeps no state of its own. */
const check = (is: Component, own?: object): Component =>
  widget(({ control: { class: classes, style, ...input } }) =>
    h(is, { ...own, ...stateOf(input), class: classes, style, defaultValue: !!input.checked, pt: { input } }),
  )

export const checks = {
  checkbox_widget_box: check(PrimeCheckbox, { binary: true }),
  checkbox_widget_switch: check(ToggleSwitch),
  radio_widget: check(RadioButton, { binary: true }),
}

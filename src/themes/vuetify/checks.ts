import { h, type Component } from 'vue'
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { VRadio } from 'vuetify/components/VRadio'
import { VSwitch } from 'vuetify/components/VSwitch'
import { widget } from '../library/blocks.js'

/** The native change event makes the edit. The listener for the model only tells Vuetify to keep no state of its own. */
const check = (is: Component, own?: object): Component =>
  widget(({ vars, control: { type, checked, ...control } }) =>
    h(is, {
      ...own,
      color: 'primary',
      error: !!control['aria-invalid'],
      ...control,
      modelValue: checked ? vars.value : null,
      'onUpdate:modelValue': () => {},
    }),
  )

export const checks = {
  checkbox_widget_box: check(VCheckboxBtn),
  checkbox_widget_switch: check(VSwitch, { role: 'switch', hideDetails: true, density: 'compact' }),
  radio_widget: check(VRadio),
}

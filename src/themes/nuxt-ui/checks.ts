import UCheckbox from '@nuxt/ui/components/Checkbox.vue'
import USwitch from '@nuxt/ui/components/Switch.vue'
import { h, mergeProps, type Component, type FunctionalComponent } from 'vue'
import type { BlockProps } from '../../index.js'
import { bound, hiddenInputs, widget } from '../library/blocks.js'
import { stateOf } from './state.js'

/** These are buttons, so a hidden input posts the value. */
function check(is: Component): Component {
  const Check: FunctionalComponent<BlockProps> = ({ vars }, { attrs }) => {
    const own = {
      // Nuxt UI reads the id once, and the label's text once, though a move or a new language changes them.
      key: vars.id,
      'aria-label': vars.label || undefined,
      'data-name': vars.fullName,
      ...stateOf(attrs),
    }
    return h('div', { class: 'fb-nu-toggle' }, [
      h(is, { ...own, ...attrs }),
      ...hiddenInputs({ vars }, vars.checked ? [String(vars.value)] : []),
    ])
  }
  Check.props = ['view', 'vars', 'name']
  Check.inheritAttrs = false
  return bound(Check, 'text')
}

/** Nuxt UI has no radio outside URadioGroup, whose items no block could draw. So the native one is made to match. */
const Radio = widget(({ control }) => h('input', mergeProps({ class: 'fb-nu-radio' }, control)))

export const checks = {
  checkbox_widget_box: check(UCheckbox),
  checkbox_widget_switch: check(USwitch),
  radio_widget: Radio,
}

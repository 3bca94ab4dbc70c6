import PrimeButton from 'primevue/button'
import { h, mergeProps, type Component, type FunctionalComponent, type VNode } from 'vue'
import type { ButtonProps, Control, MoveProps } from '../../index.js'
import { widget } from '../library/blocks.js'
import { Cross, Down, Plus, Up } from '../library/icons.js'

const SECONDARY = { severity: 'secondary' }
const QUIET = { severity: 'secondary', variant: 'text' }

/** PrimeIcons is a font of its own, which an app need not have. */
export const button = (own: Control, control: Control, icon?: Component): VNode =>
  h(PrimeButton, mergeProps(own, control), icon && { icon: () => h(icon, { class: 'p-button-icon fb-p-icon' }) })

export const Button = widget(({ vars, control }) =>
  button(
    {
      ...(control.type !== 'submit' && SECONDARY),
      label: vars.label || undefined,
      'aria-label': vars.label || vars.name,
    },
    control,
  ),
)

export const AddButton: FunctionalComponent<ButtonProps> = ({ control, buttonText }) =>
  button({ ...SECONDARY, class: 'fb-p-add', label: buttonText }, control, Plus)
AddButton.props = ['control', 'buttonText']

/** A cross, unless the app has given the button words. */
export const RemoveButton: FunctionalComponent<ButtonProps> = ({ vars, control, buttonText }) =>
  vars.removeLabel ? button({ ...SECONDARY, label: buttonText }, control) : button(QUIET, control, Cross)
RemoveButton.props = ['vars', 'control', 'buttonText']

export const MoveButtons: FunctionalComponent<MoveProps> = ({ control }) => [
  button(QUIET, control.up, Up),
  button(QUIET, control.down, Down),
]
MoveButtons.props = ['control']

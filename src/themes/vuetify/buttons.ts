import { h, type FunctionalComponent } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import type { ButtonProps, MoveProps } from '../../index.js'
import { widget } from '../library/blocks.js'

export const Button = widget(({ vars, control }) => {
  const look = control.type === 'submit' ? { color: 'primary' } : { variant: 'tonal' as const }
  return h(VBtn, { ...look, 'aria-label': vars.label ? undefined : vars.name, ...control }, () => vars.label || null)
})

export const AddButton: FunctionalComponent<ButtonProps> = ({ control, buttonText }) =>
  h(VBtn, { class: 'fb-v-add', variant: 'tonal', prependIcon: '$plus', ...control }, () => buttonText)
AddButton.props = ['control', 'buttonText']

const ICON = { variant: 'text', size: 'small' } as const

/** A cross, unless the app has given the button words. */
export const RemoveButton: FunctionalComponent<ButtonProps> = ({ vars, control, buttonText }) =>
  h(VBtn, {
    ...(vars.removeLabel ? { variant: 'text' as const, text: buttonText } : { ...ICON, icon: '$close' }),
    ...control,
  })
RemoveButton.props = ['vars', 'control', 'buttonText']

export const MoveButtons: FunctionalComponent<MoveProps> = ({ control }) => [
  h(VBtn, { ...ICON, icon: '$collapse', ...control.up }),
  h(VBtn, { ...ICON, icon: '$expand', ...control.down }),
]
MoveButtons.props = ['control']

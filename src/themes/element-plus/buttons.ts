import { ElButton } from 'element-plus'
import { h, type Component, type FunctionalComponent, type VNode } from 'vue'
import type { ButtonProps, Control, MoveProps } from '../../index.js'
import { widget } from '../library/blocks.js'
import { Cross, Down, Plus, Up } from './icons.js'

/** Element Plus's `type` is a button's colour. */
const button = ({ type, ...control }: Control, own: object, text?: string | false): VNode =>
  h(ElButton as Component, { nativeType: type, ...own, ...control }, text ? () => text : undefined)

export const Button = widget(({ vars, control }) =>
  button(
    control,
    { type: control.type === 'submit' ? 'primary' : '', 'aria-label': vars.label ? undefined : vars.name },
    vars.label,
  ),
)

export const AddButton: FunctionalComponent<ButtonProps> = ({ control, buttonText }) =>
  button(control, { class: 'fb-el-add', icon: Plus }, buttonText)
AddButton.props = ['control', 'buttonText']

/** A cross, unless the app has given the button words. */
export const RemoveButton: FunctionalComponent<ButtonProps> = ({ vars, control, buttonText }) =>
  vars.removeLabel ? button(control, {}, buttonText) : button(control, { circle: true, icon: Cross })
RemoveButton.props = ['vars', 'control', 'buttonText']

export const MoveButtons: FunctionalComponent<MoveProps> = ({ control }) => [
  button(control.up, { circle: true, icon: Up }),
  button(control.down, { circle: true, icon: Down }),
]
MoveButtons.props = ['control']

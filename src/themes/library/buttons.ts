import type { Component, VNode } from 'vue'
import type { ButtonProps, Control, MoveProps } from '../../index.js'
import { widget } from './blocks.js'

/** `remove`, `up` and `down` are an icon alone, which the control's `aria-label` names. */
export type ButtonKind = 'submit' | 'plain' | 'add' | 'remove' | 'up' | 'down'

/** The blocks of all buttons, from one function that draws the library's. */
export function buttonBlocks(
  draw: (kind: ButtonKind, control: Control, text?: string) => VNode,
): Record<string, Component> {
  const Add = ({ control, buttonText }: ButtonProps): VNode => draw('add', control, buttonText)
  const Remove = ({ vars, control, buttonText }: ButtonProps): VNode =>
    vars.removeLabel ? draw('plain', control, buttonText) : draw('remove', control)
  const Move = ({ control }: MoveProps): VNode[] => [draw('up', control.up), draw('down', control.down)]
  return {
    button_widget: widget(({ vars, control }) => {
      const kind = control.type === 'submit' ? 'submit' : 'plain'
      return vars.label ? draw(kind, control, vars.label) : draw(kind, { 'aria-label': vars.name, ...control })
    }),
    collection_add: Object.assign(Add, { props: ['control', 'buttonText'] }),
    collection_entry_remove: Object.assign(Remove, { props: ['vars', 'control', 'buttonText'] }),
    collection_entry_move: Object.assign(Move, { props: ['control'] }),
  }
}

import { h } from 'vue'
import type { Frame, InlineBlock } from '../blocks/frame.js'
import type { Attributes } from '../type/options.js'
import { under } from './markup.js'

/** A control's classes. `tag` is `check` for a checkbox or radio. */
export type ControlClasses = (
  tag: 'input' | 'textarea' | 'select' | 'check' | 'button',
  control: Attributes,
  frame: Frame,
) => unknown

/** The base theme's controls, with a CSS framework's classes. */
export function classedControls(classesOf: ControlClasses): Record<string, InlineBlock> {
  const parentWith =
    (tag: Parameters<ControlClasses>[0]): InlineBlock =>
    (frame) =>
      frame.draw('widget', { attr: { class: classesOf(tag, frame.control!, frame) } })
  return {
    // The commonest control is drawn at once, which spares it a second look-up.
    form_widget_simple(frame) {
      const control = frame.control!
      const classes = control.type === 'hidden' ? undefined : classesOf('input', control, frame)
      return h('input', under({ type: 'text', class: classes }, control))
    },
    textarea_widget: parentWith('textarea'),
    choice_widget_collapsed: parentWith('select'),
    checkbox_widget: parentWith('check'),
    radio_widget: parentWith('check'),
    button_widget: parentWith('button'),
  }
}

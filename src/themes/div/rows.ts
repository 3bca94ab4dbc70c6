import { h } from 'vue'
import type { InlineBlock } from '../../blocks/frame.js'
import { unplacedChildren } from '../../blocks/unplaced.js'
import type { View } from '../../type/view.js'
import { holdersIn } from '../../view/errors.js'
import { focus } from '../../view/focus.js'
import { nameOf } from '../../view/vars.js'
import { say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import { present, under } from '../markup.js'

export const rowBlocks: Record<string, InlineBlock> = {
  form_root: ({ control, vars }) => h('form', control, (vars.content as () => [])()),

  // One wrapper, since Chromium is quadratic in the rows that are put straight into a form.
  form_rest: (frame) => h('div', { class: 'form-fields' }, unplacedChildren(frame)),

  form_row(frame) {
    const { vars } = frame
    const isGroup = vars.compound && vars.label !== false
    return h(
      isGroup ? 'fieldset' : 'div',
      under({ class: 'form-row' }, vars.rowAttr),
      present(
        frame.draw('label', isGroup ? { element: 'legend' } : undefined),
        frame.draw('widget'),
        frame.draw('errors'),
        frame.draw('help'),
      ),
    )
  },
  repeated_row: (frame) => [...unplacedChildren(frame), ...present(frame.draw('errors'), frame.draw('help'))],
  button_row: (frame) => h('div', under({ class: 'form-row' }, frame.vars.rowAttr), present(frame.draw('widget'))),
  hidden_row: (frame) => frame.draw('widget'),

  form_label({ vars }) {
    const { label } = vars
    if (label === false) return null
    const own: Record<string, unknown> = vars.compound ? {} : { for: vars.id }
    if (vars.required) own.class = 'required'
    return h((vars.element as string | undefined) ?? 'label', under(own, vars.labelAttr), label)
  },
  button_label: () => null,

  form_help: ({ vars }) =>
    vars.help && h('p', under({ id: `${vars.id}_help`, class: 'form-help' }, vars.helpAttr), vars.help),

  form_errors({ view, vars }) {
    const { errors } = vars
    if (!errors.length) return null
    const own = { id: `${vars.id}_errors`, class: 'form-errors', role: 'alert', ...(!view.parent && { tabindex: -1 }) }
    return h(
      'div',
      under(own, vars.errorsAttr),
      errors.map(({ message }) => h('p', message)),
    )
  },

  form_summary({ view, vars }) {
    const items = holdersIn(view).flatMap((holder) =>
      (holder as View).errors.map(({ message }) => {
        const onClick = (event: Event): void => void (focus(holder) && event.preventDefault())
        return h('li', [
          h('a', { href: `#${holder.id}`, onClick }, holder.parent ? `${nameOf(holder)}: ${message}` : message),
        ])
      }),
    )
    const title = view.translate(say(coreMessages, 'summary', { count: items.length }))
    return (
      items.length > 0 && h('div', under({ class: 'form-summary' }, vars.summaryAttr), [h('p', title), h('ul', items)])
    )
  },
}

import { h } from 'vue'
import { frameFor, type InlineBlock } from '../../blocks/frame.js'
import { displayControl, hiddenInputs } from '../../blocks/read-only.js'
import type { Look } from '../look.js'
import { under } from '../markup.js'

/** An `output`, since a label can name it as it names an input. */
export const display =
  (look: Look): InlineBlock =>
  ({ view, vars, passed, part, caller, scope }) => {
    const { text } = view
    // Left live, each field would be read out whenever a record loads.
    const own = { class: look('display'), 'aria-live': 'off' }
    const isOutermost = part === 'display' && !frameFor(caller, view, 'display')
    return h('output', under(own, displayControl(view, vars, passed)), [
      // The text keeps its own direction, as a phone number must on an Arabic page.
      h('bdi', text.includes('\n') ? { style: 'white-space:pre-wrap' } : null, text),
      ...(isOutermost ? hiddenInputs(view, scope) : []),
    ])
  }

import { h } from 'vue'
import { unplacedChildren } from '../../blocks/unplaced.js'
import type { Theme } from '../../type/theme.js'
import { present } from '../markup.js'
import { shippedTheme } from '../shipped-theme.js'

/** A table with a row for each field: its label in one cell and its control in the next. */
export const tableTheme: Theme = shippedTheme('table', {
  form_rest: (frame) => h('table', [h('tbody', unplacedChildren(frame))]),
  form_widget_compound: (frame) => h('table', frame.control, [h('tbody', unplacedChildren(frame))]),
  form_row: (frame) =>
    h('tr', frame.vars.rowAttr, [
      h('td', present(frame.draw('label'))),
      h('td', present(frame.draw('widget'), frame.draw('errors'), frame.draw('help'))),
    ]),
  button_row: (frame) => h('tr', frame.vars.rowAttr, [h('td'), h('td', present(frame.draw('widget')))]),
})

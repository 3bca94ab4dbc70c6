import { h, type VNode } from 'vue'
import { withExtrasIfBare } from '../../blocks/form-extras.js'
import { drawPart, type Frame, type InlineBlock } from '../../blocks/frame.js'
import { automaticChild, unplacedChildren } from '../../blocks/unplaced.js'
import type { Attributes } from '../../type/options.js'
import type { Theme } from '../../type/theme.js'
import { compound, entry } from '../div/collections.js'
import { groupState, wrapperOf } from '../div/naming.js'
import {
  buttonOf,
  check,
  hasRowAttr,
  notesOf,
  partsOf,
  repeatedChildren,
  repeatedInputs,
  section,
  shapeOf,
} from '../div/rows.js'
import { plainLook as look } from '../look.js'
import { present, under } from '../markup.js'
import { shippedTheme } from '../shipped-theme.js'

type Content = (VNode | null)[]

// It lays out, and holds no data: a screen reader should not count its rows and columns.
const TABLE = { class: 'fb-table', role: 'presentation' }

const table = (rows: Content, attr: Attributes = TABLE): VNode => h('table', attr, [h('tbody', present(...rows))])

const row = ({ vars }: Frame, [label, ...content]: Content, own = look('row')): VNode =>
  h('tr', under({ class: own }, vars.rowAttr), [h('td', present(label)), h('td', present(...content))])

const wideRow = (attr: Attributes, content: Content): VNode =>
  h('tr', { ...attr }, [h('td', { colspan: 2 }, present(...content))])

/** A fieldset cannot span two cells, so the label stays in the first and a hidden legend repeats it. */
function group(frame: Frame): Content {
  const { vars } = frame
  const [label, ...content] = partsOf(frame, { element: 'span' }, { grouped: true })
  const id = `${vars.id}-legend`
  const legend = h('legend', { id, hidden: true }, vars.label as string)
  return [label, h('fieldset', { ...groupState(vars), 'aria-labelledby': id }, present(legend, ...content))]
}

/** Where the theme starts at a view, as the root or by its `theme` option, there is no table yet to hold its row. */
const inTable =
  (block: InlineBlock, start: InlineBlock = (frame) => frame.draw('row')): InlineBlock =>
  (frame) => {
    const { parent, plan } = frame.view
    const around = frame.scope.facts.themed.get(plan)
    return !parent || around?.includes(tableTheme) === false ? start(frame) : block(frame)
  }

function repeatedRows(frame: Frame): VNode[] {
  const notes = notesOf(frame, look)
  const inputs = repeatedInputs(frame)
  return present(
    ...repeatedChildren(frame),
    inputs.length > 0 && wideRow({ key: '.inputs', hidden: true }, inputs),
    notes && h('tr', { key: '.notes' }, [h('td'), h('td', [notes])]),
  )
}

/** Each entry has a table of its own, with the buttons beside it. */
const entries = compound(look, {
  eachEntry: automaticChild((view, scope) => entry(view, scope, look, table([drawPart(view, 'row', scope)]))),
})

/** A table with a row for each field: its label in one cell, and its control in the next. */
export const tableTheme: Theme = shippedTheme('table', {
  form_rest: (frame) => table(unplacedChildren(frame)),

  form_widget_compound(frame) {
    const { view, scope } = frame
    if (view.plan.entry) return entries(frame)
    const rows = table(unplacedChildren(frame), wrapperOf(frame, TABLE))
    const all = withExtrasIfBare(view, scope, frame, [rows])
    return all.length > 1 ? all : rows
  },

  /** With no `FormRoot`, a `FormRest` draws the form's errors among its rows. */
  form_errors(frame) {
    const errors = frame.draw('errors')
    return errors && !frame.caller && frame.scope.facts.rest === frame.view ? wideRow({}, [errors]) : errors
  },

  form_row: inTable((frame) => {
    const { vars } = frame
    const shape = shapeOf(frame)
    if (shape === 'section') {
      return wideRow(vars.rowAttr, vars.label ? [section(frame, look)] : [notesOf(frame, look), frame.draw('widget')])
    }
    if (shape === 'check') return row(frame, [null, check(frame, look)])
    return row(frame, shape === 'group' && vars.label ? group(frame) : partsOf(frame))
  }),

  repeated_row: inTable(
    (frame) => (hasRowAttr(frame) ? wideRow(frame.vars.rowAttr, [table(repeatedRows(frame))]) : repeatedRows(frame)),
    (frame) => table(repeatedRows(frame), under(TABLE, frame.vars.rowAttr)),
  ),
  button_row: inTable((frame) => row(frame, [null, ...buttonOf(frame)], look('button-row'))),
  hidden_row: inTable((frame) => wideRow({ hidden: true, ...frame.vars.rowAttr }, [frame.draw('widget')])),
})

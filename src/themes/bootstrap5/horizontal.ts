import { h, type VNode } from 'vue'
import { drawPart, type Frame } from '../../blocks/frame.js'
import { automaticChild } from '../../blocks/unplaced.js'
import type { Attributes } from '../../type/options.js'
import type { Theme } from '../../type/theme.js'
import { compound, entry, entryButtons } from '../div/collections.js'
import { check, fieldsetOf, partsOf, rowBlocks, shapeOf } from '../div/rows.js'
import type { Element, Look } from '../look.js'
import { present, under } from '../markup.js'
import { shippedTheme } from '../shipped-theme.js'
import { look as verticalLook, withoutVariants } from './classes.js'
import { bootstrap5Theme, floating, floats } from './vertical.js'

const CLASSES: Partial<Record<Element, string>> = {
  // An indent would push a section's columns out of line with the others.
  section: 'mb-4 border-bottom',
  entry: 'row',
  'entry-row': 'col-sm-9',
  'entry-buttons': 'col d-flex justify-content-end align-items-start gap-1 mb-3',
  'below-label': '',
}

const look: Look = (element) => CLASSES[element] ?? verticalLook(element)

const rows = rowBlocks(look)

/** The grid columns, out of twelve, that a label takes. */
const widthOf = ({ vars }: Pick<Frame, 'vars'>): number => (vars.labelColumns as number | undefined) ?? 3

function row(frame: Frame, [label, ...content]: (VNode | null)[], fieldset?: Attributes): VNode {
  const width = widthOf(frame)
  const column = h(
    'div',
    { key: 'column', class: [`col-sm-${12 - width}`, !label && `offset-sm-${width}`] },
    present(...content),
  )
  const attr = under({ ...fieldset, class: 'row mb-3' }, frame.vars.rowAttr)
  return withoutVariants(h(fieldset ? 'fieldset' : 'div', attr, present(label, column)))
}

const ENTRY = automaticChild((view, scope) => {
  const { vars } = view
  if (shapeOf({ view, vars }) === 'section' || !entryButtons(view, scope).length)
    return entry(view, scope, verticalLook)
  // The row has nine columns beside the buttons, so its label needs more of them to stay in line.
  const labelColumns = Math.min(Math.round((widthOf({ vars }) * 12) / 9), 11)
  return entry(view, scope, look, drawPart(view, 'row', scope, undefined, { labelColumns }))
})

/** Bootstrap 5's horizontal form: labels in one column and controls in the next, stacked on small screens. */
export const bootstrap5HorizontalTheme: Theme = shippedTheme(
  'bootstrap5-horizontal',
  {
    form_row(frame) {
      const { vars } = frame
      const shape = shapeOf(frame)
      if (shape === 'section') return rows.form_row(frame)
      if (shape === 'check') return row(frame, [null, check(frame, look)])
      if (floats(frame)) return row(frame, [null, h('div', { class: 'form-floating' }, floating(frame))])
      if (!vars.label) return row(frame, [null, ...partsOf(frame).slice(1)])
      // Radios and sliders have no padding for the label to line up with.
      const isFlush = vars.expanded || vars.type === 'range'
      const forLabel = { labelAttr: { class: [`col-sm-${widthOf(frame)} col-form-label`, isFlush && 'pt-0'] } }
      if (shape === 'field') return row(frame, partsOf(frame, forLabel))
      const [own, ...parts] = fieldsetOf(frame, forLabel)
      return row(frame, parts, own)
    },
    button_row: (frame) => row(frame, [null, frame.draw('widget')]),
    form_widget_compound: compound(look, ENTRY),
  },
  bootstrap5Theme,
)

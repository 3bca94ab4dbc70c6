import { h, type VNode } from 'vue'
import { drawPart, type Frame } from '../../blocks/frame.js'
import { isWithheld } from '../../blocks/read-only.js'
import { ADD, automaticChild, type Automatic } from '../../blocks/unplaced.js'
import type { Attributes } from '../../type/options.js'
import type { Theme } from '../../type/theme.js'
import type { Vars } from '../../type/view.js'
import { isButton, isReadonly } from '../../view/index.js'
import { compound, entry, entryButtons } from '../div/collections.js'
import { buttonOf, check, fieldsetOf, partsOf, repeatedRow, rest, rowBlocks, shapeOf } from '../div/rows.js'
import type { Element, Look } from '../look.js'
import { present, under } from '../markup.js'
import { shippedTheme } from '../shipped-theme.js'
import { look as verticalLook, withoutVariants } from './classes.js'
import { bootstrap5Theme, floating, floats } from './vertical.js'

// With no gutters, an offset lines up with the columns also on an element that is in no row.
const ROW = 'row gx-0'

// An indent would push the columns of a section or an entry out of line with the others.
const CLASSES: Partial<Record<Element, string>> = {
  section: 'mb-3 pb-2 border-bottom',
  'entry-box': 'mb-3 border-bottom',
  entry: ROW,
  'below-label': '',
}
const BESIDE: Partial<Record<Element, string>> = {
  'entry-row': 'col-sm-9',
  'entry-buttons': 'col-sm-3 d-flex flex-wrap justify-content-end align-content-start gap-1 mb-3 ps-1',
}

const look: Look = (element) => CLASSES[element] ?? verticalLook(element)
const besideLook: Look = (element) => BESIDE[element] ?? look(element)

const rows = rowBlocks(look)

/** The grid columns, out of twelve, that a label takes. */
const widthOf = (vars: Vars): number => (vars.labelColumns as number | undefined) ?? 3

const offsetOf = (vars: Vars): string => `offset-sm-${widthOf(vars)}`

function row({ vars }: Frame, [label, ...content]: (VNode | null)[], fieldset?: Attributes): VNode {
  const classes = [`col-sm-${12 - widthOf(vars)}`, !label && offsetOf(vars)]
  const column = h('div', { key: 'column', class: classes }, present(...content))
  const attr = under({ ...fieldset, class: `${ROW} mb-3` }, vars.rowAttr)
  return withoutVariants(h(fieldset ? 'fieldset' : 'div', attr, present(label, column)))
}

const ENTRY = automaticChild((view, scope) => {
  const { vars } = view
  if (shapeOf({ view, vars }) === 'section' || !entryButtons(view, scope).length) return entry(view, scope, look)
  // The row has nine columns beside the buttons, so its label needs more of them to stay in line.
  const labelColumns = Math.min(Math.round((widthOf(vars) * 12) / 9), 11)
  return entry(view, scope, besideLook, drawPart(view, 'row', scope, undefined, { labelColumns }))
})

const OFFSET_ADD: Automatic = {
  ...ADD,
  draw: (view, scope) => h('div', { class: ['mb-3', offsetOf(view.vars)] }, [ADD.draw(view, scope)]),
}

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
      if (!vars.label) return row(frame, [null, ...partsOf(frame)])
      // Radios and sliders have no padding for the label to line up with.
      const isFlush = (vars.expanded || vars.type === 'range') && !isReadonly(frame.view)
      const forLabel = { labelAttr: { class: [`col-sm-${widthOf(vars)} col-form-label pe-3`, isFlush && 'pt-0'] } }
      if (shape === 'field') return row(frame, partsOf(frame, forLabel))
      const [own, ...parts] = fieldsetOf(frame, forLabel)
      return row(frame, parts, own)
    },

    repeated_row: (frame) => repeatedRow(frame, (element) => `${look(element)} ${offsetOf(frame.vars)}`),

    /** Buttons that follow one another share a line, so only the first has the offset. */
    button_row(frame) {
      const { view, vars } = frame
      const siblings = [...(view.parent ?? [])].filter((sibling) => !isWithheld(sibling, 'row'))
      const before = siblings[siblings.indexOf(view) - 1]
      const follows = before && isButton(before)
      const own = { class: [look('button-row'), !follows && offsetOf(vars)] }
      return h('div', under(own, vars.rowAttr), buttonOf(frame))
    },

    // Labels beside their controls leave no room for `columns`.
    form_widget_compound: compound(look, { eachEntry: ENTRY, add: OFFSET_ADD }),
    form_rest: rest(look),
  },
  { extends: bootstrap5Theme, look },
)

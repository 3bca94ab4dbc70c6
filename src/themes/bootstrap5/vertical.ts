import { h, normalizeClass, type VNode } from 'vue'
import type { Frame } from '../../blocks/frame.js'
import type { Attributes } from '../../type/options.js'
import type { Theme } from '../../type/theme.js'
import { isReadonly } from '../../view/index.js'
import { classedControls } from '../classed-controls.js'
import { layoutBlocks } from '../div/layout.js'
import { partsOf, shapeOf } from '../div/rows.js'
import { label, showsRequired } from '../div/texts.js'
import type { Look } from '../look.js'
import { present, under } from '../markup.js'
import { shippedTheme } from '../shipped-theme.js'
import { controlClasses, look, withoutVariants } from './classes.js'

const layout = layoutBlocks(look)

const has = ({ class: classes }: Attributes, name: string): boolean =>
  !!classes && normalizeClass(classes).split(' ').includes(name)

/** A label floats over one control, with no add-on between them. */
export const floats = (frame: Frame): boolean =>
  has(frame.vars.rowAttr, 'form-floating') &&
  shapeOf(frame) === 'field' &&
  !frame.vars.symbol &&
  !isReadonly(frame.view)

/** Bootstrap tells an empty control by its placeholder, so there must be one. */
export function floating(frame: Frame): VNode[] {
  const { attr, choices } = frame.vars
  const [text, widget, ...notes] = partsOf(frame, undefined, attr.placeholder || choices ? undefined : PLACEHOLDER)
  return present(widget, text, ...notes)
}

const PLACEHOLDER = { attr: { placeholder: ' ' } }

const mark = (classes: string, text?: string): VNode => h('span', { class: classes, 'aria-hidden': 'true' }, text)

/** Bootstrap sizes every legend as a heading, and gives a label in a column, or one that is a button, its own class. */
const labelLook =
  ({ view, vars }: Frame): Look =>
  (element) => {
    if (element === 'display-label' && has(vars.labelAttr, 'col-form-label')) return 'text-body-secondary'
    if (has(vars.labelAttr, 'col-form-label') || has(vars.labelAttr, 'btn')) return undefined
    if (element === 'legend' && view.plan.isEntry) return `${look(element)} text-body-secondary`
    return element === 'label' && vars.element === 'legend' ? 'form-label fs-6 float-none' : look(element)
  }

/** Bootstrap 5's markup, with labels above their controls. The app loads Bootstrap's CSS. */
export const bootstrap5Theme: Theme = shippedTheme(
  'bootstrap5',
  {
    ...layout,
    ...classedControls(controlClasses),

    form_row(frame) {
      if (floats(frame)) return h('div', under({ class: look('row') }, frame.vars.rowAttr), floating(frame))
      const row = layout.form_row(frame)
      return shapeOf(frame) === 'check' ? row : withoutVariants(row)
    },

    form_label(frame) {
      const marks = present(
        showsRequired(frame) && mark('text-danger-emphasis ms-1', '*'),
        frame.vars.busy && mark('spinner-border spinner-border-sm text-secondary ms-2'),
      )
      return withoutVariants(label(frame, labelLook(frame), marks))
    },
  },
  { look },
)

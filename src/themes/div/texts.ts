import type { VNode } from 'vue'
import type { Frame, InlineBlock } from '../../blocks/frame.js'
import type { Attributes } from '../../type/options.js'
import { isReadonly } from '../../view/index.js'
import type { Element, Look } from '../look.js'
import { element, under } from '../markup.js'
import { shapeOf } from './rows.js'

/** Only what a user fills in is marked: not a sub-form, a disabled field, or each radio of a choice. */
export const showsRequired = ({ view, vars }: Frame): boolean =>
  vars.required && view.isField && !view.parent?.isLeaf && !vars.disabled

const LABELS: Record<string, Element> = { check: 'check-label', section: 'legend' }

/** `marks` follow the text. */
export function label(frame: Frame, look: Look, marks?: VNode[]): VNode | null {
  const { vars } = frame
  const text = vars.label
  if (!text) return null
  const shape = shapeOf(frame)
  const own: Attributes = shape === 'field' || shape === 'check' ? { for: vars.id } : {}
  own.class = (look(LABELS[shape] ?? 'label') ?? '') + (showsRequired(frame) ? ' required' : '')
  // With no box around the value, the label must look different from it.
  if (shape === 'field' && isReadonly(frame.view)) own.class += ` ${look('display-label') ?? ''}`
  return element(
    (vars.element as string) ?? 'label',
    under(own, vars.labelAttr),
    marks?.length ? [text, ...marks] : text,
  )
}

export const textBlocks = (look: Look): Record<string, InlineBlock> => ({
  form_label: (frame) => label(frame, look),

  form_help(frame) {
    const { vars } = frame
    if (!vars.help) return null
    const classes = shapeOf(frame) === 'section' ? [look('help'), look('section-help')] : look('help')
    // Help that is not translated keeps its own direction, or its full stop would stand at its start.
    return element('div', under({ id: `${vars.id}_help`, class: classes, dir: 'auto' }, vars.helpAttr), vars.help)
  },

  form_errors({ view, vars }) {
    const { errors } = vars
    if (!errors.length) return null
    const own: Attributes = {
      id: `${vars.id}_errors`,
      class: look(view.parent || view.isLeaf ? 'errors' : 'form-errors'),
      role: 'alert',
    }
    // A failed submit focuses these where there is no control to focus.
    if (!view.isField) own.tabindex = -1
    return element(
      'div',
      under(own, vars.errorsAttr),
      errors.map(({ message }) => element('div', null, message)),
    )
  },
})

import { h } from 'vue'
import { withExtrasIfBare } from '../../blocks/form-extras.js'
import { drawPart, type InlineBlock } from '../../blocks/frame.js'
import { automaticChild, unplaced, unplacedChildren } from '../../blocks/unplaced.js'
import { present, under } from '../markup.js'
import { entries } from './collections.js'

const handOn =
  (name: string): InlineBlock =>
  (frame) =>
    frame.handOn(name)

const each = (prefixes: string, block: InlineBlock): Record<string, InlineBlock> =>
  Object.fromEntries(prefixes.split(' ').map((prefix) => [`${prefix}_widget`, block]))

const WIDGET = automaticChild((view, scope) => drawPart(view, 'widget', scope))

/** `vars.layout` has the keys of the parts in the locale's order, and the signs that go between them. */
const inParts: InlineBlock = (frame) => {
  const { view, vars, scope } = frame
  if (!vars.compound) return frame.handOn('form_widget_simple')
  if (!vars.layout) return frame.handOn('form_widget_compound')
  const parts = (vars.layout as string[]).map((key) => {
    const child = view.child(key)
    return child ? unplaced(WIDGET, child, scope, key) : h('span', { 'aria-hidden': 'true' }, key)
  })
  return h('div', under({ class: 'form-parts' }, frame.control), parts)
}

/** `vars.symbol` stands before the input when `vars.symbolFirst` says so, and else after it. */
const withSymbol: InlineBlock = (frame) => {
  const { symbol, symbolFirst } = frame.vars
  const input = frame.handOn('form_widget_simple')
  if (!symbol) return input
  const sign = h('span', { key: 'symbol', class: 'form-symbol' }, symbol as string)
  return h('div', { class: 'form-with-symbol' }, symbolFirst ? present(sign, input) : present(input, sign))
}

export const widgetBlocks: Record<string, InlineBlock> = {
  form_widget: (frame) => frame.handOn(frame.vars.compound ? 'form_widget_compound' : 'form_widget_simple'),
  form_widget_simple: ({ control }) => h('input', { type: 'text', ...control }),
  form_widget_compound(frame) {
    const { view, scope } = frame
    const children = view.plan.entry ? entries(frame) : unplacedChildren(frame)
    return h('div', under({ class: 'form-fields' }, frame.control), withExtrasIfBare(view, scope, frame, children))
  },
  collection_widget: handOn('form_widget'),
  textarea_widget: ({ control }) => h('textarea', control),
  button_widget: ({ control, vars }) => h('button', control, vars.label || undefined),
  ...each('submit reset', handOn('button_widget')),
  ...each('checkbox radio', ({ control }) => h('input', control)),
  ...each('number integer url search password hidden email range tel color', handOn('form_widget_simple')),
  ...each('money percent', withSymbol),
  ...each('date time datetime dateinterval week', inParts),
}

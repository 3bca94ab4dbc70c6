import { h } from 'vue'
import { drawPart, type InlineBlock } from '../../blocks/frame.js'
import { automaticChild, unplaced } from '../../blocks/unplaced.js'
import { joinIds, mergeVars } from '../../view/index.js'
import type { Look } from '../look.js'
import { element, present } from '../markup.js'
import { isSwitch } from './checks.js'
import { select } from './choices.js'
import { named, wrapperOf } from './naming.js'

const handOn =
  (name: string): InlineBlock =>
  (frame) =>
    frame.handOn(name)

/** One block as the widget of several prefixes. */
export const each = (prefixes: string, block: InlineBlock): Record<string, InlineBlock> =>
  Object.fromEntries(prefixes.split(' ').map((prefix) => [`${prefix}_widget`, block]))

/** `vars.layout` has the keys of the parts in the locale's order, and the signs that go between them. */
export function inParts(look: Look): InlineBlock {
  const part = automaticChild((view, scope) => {
    const { vars } = view
    const passed = vars.compound ? undefined : mergeVars(named(view, vars), { attr: { class: look('part') } })
    return drawPart(view, 'widget', scope, undefined, passed)
  })
  return (frame) => {
    const { view, vars, scope } = frame
    if (!vars.compound) return frame.handOn('form_widget_simple')
    if (!vars.layout) return frame.handOn('form_widget_compound')
    const parts = (vars.layout as string[]).map((key) => {
      const child = view.child(key)
      return child ? unplaced(part, child, scope, key) : h('span', { 'aria-hidden': 'true' }, key)
    })
    // A clock reads from left to right in every script.
    return h('div', wrapperOf(frame, { class: look('parts'), dir: view.child('minute') && 'ltr' }), parts)
  }
}

/** `vars.symbol` stands before the input when `vars.symbolFirst` says so, and else after it. */
export const withSymbol =
  (look: Look): InlineBlock =>
  (frame) => {
    const { symbol, symbolFirst, id, attr } = frame.vars
    if (!symbol) return frame.handOn('form_widget_simple')
    const sign = h('span', { key: 'symbol', id: `${id}-symbol`, class: look('symbol') }, symbol as string)
    const described = { 'aria-describedby': joinIds(attr['aria-describedby'], `${id}-symbol`) }
    const input = frame.handOn('form_widget_simple', { attr: described })
    return h('div', { class: look('with-symbol') }, symbolFirst ? present(sign, input) : present(input, sign))
  }

/** The bare controls, and the blocks that only hand on to them. */
export const controlBlocks: Record<string, InlineBlock> = {
  form_widget: (frame) => frame.handOn(frame.vars.compound ? 'form_widget_compound' : 'form_widget_simple'),
  form_widget_simple: ({ control }) => element('input', Object.assign({ type: 'text' }, control)),
  collection_widget: handOn('form_widget'),
  textarea_widget: ({ control }) => h('textarea', control),
  choice_widget(frame) {
    const { expanded, multiple } = frame.vars
    return frame.handOn(`choice_widget_${expanded ? 'expanded' : multiple ? 'multiple' : 'collapsed'}`)
  },
  choice_widget_multiple: handOn('choice_widget_collapsed'),
  choice_widget_collapsed: select,
  checkbox_widget(frame) {
    const { vars } = frame
    return frame.handOn(
      isSwitch(vars) || vars.attr.role === 'switch' ? 'checkbox_widget_switch' : 'checkbox_widget_box',
    )
  },
  checkbox_widget_box: ({ control }) => h('input', control),
  checkbox_widget_switch: ({ control }) => h('input', { role: 'switch', ...control }),
  radio_widget: ({ control }) => h('input', control),
  button_widget: ({ view, control, vars }) =>
    h('button', vars.label ? control : { ...(named(view, vars)?.attr as object), ...control }, vars.label || undefined),
  ...each('submit reset', handOn('button_widget')),
  ...each('number integer url search password hidden email range tel color', handOn('form_widget_simple')),
}

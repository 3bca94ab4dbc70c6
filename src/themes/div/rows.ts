import { h, type VNode } from 'vue'
import type { Frame, InlineBlock } from '../../blocks/frame.js'
import { hasSpecial } from '../../blocks/look-up.js'
import { hiddenInputs, isOneText } from '../../blocks/read-only.js'
import { ROW, unplaced, unplacedChildren } from '../../blocks/unplaced.js'
import type { Attributes } from '../../type/options.js'
import { isReadonly, type Added, type ViewNode } from '../../view/index.js'
import type { Look } from '../look.js'
import { element, present, under } from '../markup.js'
import { checkClasses, isInline, isSwitch } from './checks.js'
import { groupState, isElement, named } from './naming.js'

/**
 * What a row holds: one control; a checkbox or radio; a group, which is one value in several controls;
 * or a section, which has rows of its own.
 */
export type Shape = 'field' | 'check' | 'group' | 'section'

export function shapeOf({ view, vars }: Pick<Frame, 'view' | 'vars'>): Shape {
  if (isReadonly(view) && isOneText(view)) return 'field'
  if (vars.compound) return view.isLeaf || vars.layout ? 'group' : 'section'
  return view.plan.prefixes.includes('checkbox') ? 'check' : 'field'
}

/** A row's label, widget, errors and help, with a name for a control that has no label. */
export function partsOf(frame: Frame, forLabel?: Added, forWidget?: Added): (VNode | null)[] {
  const { view, vars } = frame
  const label = frame.draw('label', forLabel)
  const name = isElement(label) || vars.label || vars.compound ? undefined : named(view, vars)
  return [label, frame.draw('widget', name ?? forWidget), frame.draw('errors'), frame.draw('help')]
}

/** The same for a fieldset, after its attributes. */
export function fieldsetOf(frame: Frame, forLabel?: Added): [Attributes, ...(VNode | null)[]] {
  const { vars } = frame
  const parts = partsOf(frame, { ...forLabel, element: 'legend' }, { grouped: true })
  // A label block of the app's may not draw a legend.
  return [{ ...groupState(vars), 'aria-label': isElement(parts[0]) ? undefined : vars.label }, ...parts]
}

/** A checkbox or radio before its label. */
export function check(frame: Frame, look: Look, rowClass?: string, attr?: Attributes): VNode {
  const { vars } = frame
  const [label, widget, ...notes] = partsOf(frame)
  const classes = [rowClass, checkClasses(look, isInline(vars), isSwitch(vars))]
  return h('div', under({ class: classes }, attr), present(widget, label, ...notes))
}

const hasBlock = ({ scope, view }: Frame, part: string): boolean => hasSpecial(scope.index, view.plan.prefixes, part)

/** The errors and help of a view that has no row of its own to hold them. */
export const notesOf = (frame: Frame, look: Look): VNode | null =>
  frame.vars.errors.length || frame.vars.help || hasBlock(frame, 'help')
    ? h('div', { key: '.notes', class: look('notes') }, present(frame.draw('errors'), frame.draw('help')))
    : null

/** It asks whether the option is there, not what it holds now, so that a getter never replaces the inputs. */
export const hasRowAttr = ({ view, passed }: Frame): boolean => !!(view.plan.options.rowAttr || passed?.rowAttr)

/** A row that needs no element gets one only to carry its `rowAttr`. */
const bare = (frame: Frame, content: VNode[]): VNode | VNode[] =>
  hasRowAttr(frame) ? h('div', { ...frame.vars.rowAttr }, content) : content

/** A hidden field takes no room, so a section that comes after it alone is still the first thing on show. */
const followsField = (view: ViewNode): boolean =>
  !!view.parent && view.parent.list.find((each) => each.active && !each.plan.prefixes.includes('hidden')) !== view

/** Help and errors come first: after the last row, they would seem to be that row's. */
export function section(frame: Frame, look: Look, attr?: Attributes): VNode {
  const [own, legend, widget, errors, help] = fieldsetOf(frame)
  const { view } = frame
  const classes = view.plan.isEntry
    ? look('entry-section')
    : [look('section'), followsField(view) && look('later-section')]
  return h('fieldset', under({ ...own, class: classes }, attr), present(legend, help, errors, widget))
}

/** A button does not descend from the form type, so no look-up would find its help. */
export const buttonOf = (frame: Frame): VNode[] =>
  present(
    frame.draw('widget'),
    (!!frame.vars.help || hasBlock(frame, 'help')) && (frame.draw('help') ?? frame.handOn('form_help')),
  )

/** A reader needs a repeated value once. The second row comes back to show an error of its own. */
export function repeatedChildren(frame: Frame, what = ROW): VNode[] {
  const { view, scope } = frame
  if (!isReadonly(view)) return unplacedChildren(frame, what)
  return view.list
    .filter((child, index) => !index || child.errors.length)
    .map((child) => unplaced(what, child, scope, child.key))
}

/** What those rows leave to the field to post. */
export const repeatedInputs = ({ view, scope }: Frame): VNode[] => (isReadonly(view) ? hiddenInputs(view, scope) : [])

export const repeatedRow = (frame: Frame, look: Look): VNode | VNode[] =>
  bare(frame, present(...repeatedChildren(frame), ...repeatedInputs(frame), notesOf(frame, look)))

/** One wrapper, since Chromium is quadratic in the rows that are put straight into a form. */
export const rest =
  (look: Look, arrange = unplacedChildren): InlineBlock =>
  (frame) =>
    h('div', { class: look('fields') }, arrange(frame))

export const rowBlocks = (look: Look): Record<string, InlineBlock> => ({
  form_root: ({ control, vars }) => h('form', under({ class: look('form') }, control), (vars.content as () => [])()),

  form_row(frame) {
    const { vars } = frame
    const { rowAttr } = vars
    const shape = shapeOf(frame)
    if (shape === 'check') return check(frame, look, look('row'), rowAttr)
    if (shape === 'section') {
      return vars.label
        ? section(frame, look, rowAttr)
        : bare(frame, present(notesOf(frame, look), frame.draw('widget')))
    }
    if (shape === 'field' || !vars.label) {
      return element('div', under({ class: look('row') }, rowAttr), present(...partsOf(frame)))
    }
    const [own, ...parts] = fieldsetOf(frame)
    return h('fieldset', under({ ...own, class: look('row') }, rowAttr), present(...parts))
  },
  button_row: (frame) => h('div', under({ class: look('button-row') }, frame.vars.rowAttr), buttonOf(frame)),
})

export const hiddenRow: InlineBlock = (frame) =>
  hasRowAttr(frame)
    ? h('div', { hidden: true, ...frame.vars.rowAttr }, present(frame.draw('widget')))
    : frame.draw('widget')

import { h, type VNode } from 'vue'
import { buttonText } from '../../blocks/entry-controls.js'
import { withExtrasIfBare } from '../../blocks/form-extras.js'
import { drawPart, type InlineBlock } from '../../blocks/frame.js'
import type { Scope } from '../../blocks/scope.js'
import {
  ADD,
  automaticChild,
  MOVE,
  REMOVE,
  ROW,
  unplaced,
  unplacedChildren,
  type Automatic,
} from '../../blocks/unplaced.js'
import type { Attributes } from '../../type/options.js'
import { isReadonly, type ViewNode } from '../../view/index.js'
import type { Look } from '../look.js'
import { present, under } from '../markup.js'
import { wrapperOf } from './naming.js'
import { shapeOf } from './rows.js'

export function entryButtons(view: ViewNode, scope: Scope): VNode[] {
  if (isReadonly(view.parent!)) return []
  const { allowMove, allowDelete } = view.parent!.options
  return present(!!allowMove && unplaced(MOVE, view, scope), !!allowDelete && unplaced(REMOVE, view, scope))
}

/** The buttons stand outside the entry's row, so that a row of the app's keeps them. */
export function entry(view: ViewNode, scope: Scope, look: Look, row = drawPart(view, 'row', scope)): VNode | null {
  const buttons = entryButtons(view, scope)
  if (!buttons.length) return row
  const { vars } = view
  const shape = shapeOf({ view, vars })
  const isBelowLabel = (shape === 'field' || shape === 'group') && vars.label
  return h('div', { class: look(shape === 'section' ? 'entry-box' : 'entry') }, [
    h('div', { class: look('entry-row') }, present(row)),
    h('div', { class: [look('entry-buttons'), isBelowLabel && look('below-label')] }, buttons),
  ])
}

/** What a theme may draw in its own way. */
interface CompoundParts {
  eachEntry?: Automatic
  add?: Automatic
  arrange?: typeof unplacedChildren
}

/** A sub-form's rows, or a collection's entries and its add button. */
export const compound =
  (
    look: Look,
    {
      eachEntry = automaticChild((view, scope) => entry(view, scope, look)),
      add = ADD,
      arrange = unplacedChildren,
    }: CompoundParts,
  ): InlineBlock =>
  (frame) => {
    const { view, scope } = frame
    const children = arrange(frame, view.plan.entry ? eachEntry : ROW)
    if (view.plan.entry && view.options.allowAdd && !isReadonly(view)) children.push(unplaced(add, view, scope, 'add'))
    return h('div', wrapperOf(frame, { class: look('fields') }), withExtrasIfBare(view, scope, frame, children))
  }

const button =
  (look: Look, action: 'add' | 'remove'): InlineBlock =>
  ({ view, vars, control }) =>
    h('button', under({ class: look(action) }, control), buttonText(view, vars, action))

const ARROWS = { up: 'M8 13V3M3.5 7.5 8 3l4.5 4.5', down: 'M8 3v10M3.5 8.5 8 13l4.5-4.5' }

/** It is drawn, since the arrows of most fonts are hairlines. */
const arrow = (d: string): VNode =>
  h('svg', { viewBox: '0 0 16 16', width: '1em', height: '1em', 'aria-hidden': 'true' }, [
    h('path', { d, fill: 'none', stroke: 'currentColor', 'stroke-width': 1.75 }),
  ])

export const collectionBlocks = (look: Look): Record<string, InlineBlock> => ({
  collection_add: button(look, 'add'),
  collection_entry_remove: button(look, 'remove'),
  collection_entry_move: ({ control }) =>
    Object.entries(ARROWS).map(([way, path]) => {
      const given = control![way] as Attributes
      return h('button', under({ class: [look('move'), given.disabled && look('disabled-move')] }, given), [
        arrow(path),
      ])
    }),
})

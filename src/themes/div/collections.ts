import { h, type VNode } from 'vue'
import { drawPart, type Frame, type InlineBlock } from '../../blocks/frame.js'
import { ADD, automaticChild, MOVE, REMOVE, unplaced, unplacedChildren } from '../../blocks/unplaced.js'
import { say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import type { Attributes } from '../../type/options.js'
import { present, under } from '../markup.js'

const ENTRY = automaticChild((view, scope) => {
  const { allowMove, allowDelete } = view.parent!.options
  const buttons = present(!!allowMove && unplaced(MOVE, view, scope), !!allowDelete && unplaced(REMOVE, view, scope))
  const row = drawPart(view, 'row', scope)
  return buttons.length
    ? h('div', { class: 'form-entry' }, present(row, h('div', { class: 'form-entry-buttons' }, buttons)))
    : row
})

/** Each entry's row with its buttons beside it, so that a row of the app's keeps them; then the add button. */
export const entries = (frame: Frame): VNode[] => [
  ...unplacedChildren(frame, ENTRY),
  ...present(!!frame.view.options.allowAdd && unplaced(ADD, frame.view, frame.scope, 'add')),
]

export const collectionBlocks: Record<string, InlineBlock> = {
  collection_add: ({ view, control }) =>
    h('button', under({ class: 'form-add' }, control), view.translate(say(coreMessages, 'add'))),
  collection_entry_remove: ({ view, control }) =>
    h('button', under({ class: 'form-remove' }, control), view.translate(say(coreMessages, 'remove'))),
  collection_entry_move: ({ control }) =>
    ['up', 'down'].map((way) =>
      h('button', under({ class: 'form-move' }, control![way] as Attributes), way === 'up' ? '↑' : '↓'),
    ),
}

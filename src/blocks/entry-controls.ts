import { mergeProps, nextTick } from 'vue'
import { say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { Attributes } from '../type/options.js'
import type { Vars } from '../type/view.js'
import type { Collection } from '../view/collection.js'
import { elementById, focus, focusElement } from '../view/focus.js'
import type { ViewNode } from '../view/node.js'
import { nameOf } from '../view/vars.js'

type Action = 'addTo' | 'removeEntry' | 'moveUp' | 'moveDown'

// With a dash, since an underscore would give the id of a field called "add".
const idOf = (view: ViewNode, action: Action): string => `${view.id}-${action}`

const focusButton = (view: ViewNode, action: Action): boolean => focusElement(elementById(view, idOf(view, action)))

/** `act` changes the collection, and returns what puts the focus right once the page shows the change. */
function button(view: ViewNode, action: Action, enabled: boolean, attr: unknown, act: () => () => unknown): Attributes {
  const own = {
    type: 'button',
    id: idOf(view, action),
    'aria-label': view.translate(say(coreMessages, action, { label: nameOf(view) })),
    disabled: !enabled,
    onClick: () => nextTick(act()),
  }
  return attr ? mergeProps(own, attr as Attributes) : own
}

/** The `control` of an add or remove button. For `move`, it holds one for `up` and one for `down`. */
export function entryControl(view: ViewNode, vars: Vars, part: string): Attributes | undefined {
  const attr = vars[`${part}Attr`]
  const collection = (part === 'add' ? view : view.parent) as Collection
  if (part === 'add') {
    return button(view, 'addTo', collection.canAdd, attr, () => {
      const entry = collection.add()
      return () => focus(entry)
    })
  }
  if (part === 'remove') {
    return button(view, 'removeEntry', collection.canRemove, attr, () => {
      const { position } = view
      collection.remove(view)
      const neighbour = collection.nodes[position] ?? collection.nodes[position - 1]
      // Not its remove button, where a second press of the key would remove that entry too.
      return () =>
        (neighbour && (focus(neighbour) || focusButton(neighbour, 'removeEntry'))) || focusButton(collection, 'addTo')
    })
  }
  if (part !== 'move') return undefined
  const move = (action: Action, other: Action, step: number): Attributes =>
    button(view, action, !collection.disabled && !!collection.list[+view.name + step], attr, () => {
      collection.move(view.position, view.position + step)
      return () => focusButton(view, action) || focusButton(view, other)
    })
  return { up: move('moveUp', 'moveDown', -1), down: move('moveDown', 'moveUp', 1) }
}

import { mergeProps, nextTick } from 'vue'
import { say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { Attributes } from '../type/options.js'
import type { Vars } from '../type/view.js'
import {
  elementById,
  focus,
  focusElement,
  nameOf,
  numbered,
  type CollectionNode,
  type ViewNode,
} from '../view/index.js'

type Action = 'addTo' | 'removeEntry' | 'moveUp' | 'moveDown'

// With a dash, since an underscore would give the id of a field called "add".
const idOf = (view: ViewNode, action: Action): string => `${view.id}-${action}`

/** Chromium goes on matching `:focus` for a moment after it disables a button. */
const focusEnabled = (button?: HTMLElement | null): boolean => !button?.matches(':disabled') && focusElement(button)

const focusButton = (view: ViewNode, action: Action): boolean => focusEnabled(elementById(view, idOf(view, action)))

/** With no entry and no add button left, the emptied list takes the focus, so that Tab goes on from there. */
function focusAround(collection: CollectionNode): void {
  const wrapper = elementById(collection, collection.id)
  if (wrapper) wrapper.tabIndex = -1
  focusElement(wrapper)
}

/** A view's name. A label that all entries share would not say which is meant, so it gets the number. */
export const entryName = (view: ViewNode): string =>
  view.plan.isEntry && typeof view.plan.options.label === 'string' ? numbered(view, nameOf(view)) : nameOf(view)

/** The words on an add or remove button. */
export const buttonText = (view: ViewNode, vars: Vars, part: 'add' | 'remove'): string =>
  view.translate((vars[`${part}Label`] as string) ?? say(coreMessages, part))

/** The nearest entry on show, from a place onwards in one direction. */
function nearest({ list }: CollectionNode, place: number, step: number): ViewNode | undefined {
  while (list[place] && !list[place].active) place += step
  return list[place]
}

/** The `control` of an add or remove button. For `move`, it holds one for `up` and one for `down`. */
export function entryControl(view: ViewNode, vars: Vars, part: string): Attributes | undefined {
  const collection = (part === 'add' ? view : view.parent) as CollectionNode

  /** `act` changes the collection, and returns what puts the focus right once the page shows the change. */
  function button(action: Action, enabled: boolean, act: (pressed?: HTMLElement) => () => unknown): Attributes {
    const label = entryName(view)
    const text = vars[`${part}Label`] as string | undefined
    const own = {
      type: 'button',
      id: idOf(view, action),
      // The name must hold the words on the button, or speech input cannot press it.
      'aria-label': text ? `${view.translate(text)}: ${label}` : view.translate(say(coreMessages, action, { label })),
      disabled: !enabled,
      onClick: (event?: Event) => nextTick(act(event?.currentTarget as HTMLElement | undefined)),
    }
    return mergeProps(own, (vars[`${part}Attr`] ?? {}) as Attributes)
  }

  if (part === 'add') {
    return button('addTo', collection.canAdd, () => {
      const entry = collection.add(vars.addData)
      return () => focus(entry) || focusButton(entry, 'removeEntry')
    })
  }
  if (part === 'remove') {
    return button('removeEntry', collection.canRemove, () => {
      const { position } = view
      collection.remove(view)
      const neighbour = nearest(collection, position, 1) ?? nearest(collection, position - 1, -1)
      // Its field before its remove button, where a second press of the key would remove that entry too.
      return () =>
        (neighbour && (focus(neighbour) || focusButton(neighbour, 'removeEntry'))) ||
        focusButton(collection, 'addTo') ||
        focusAround(collection)
    })
  }
  if (part !== 'move') return undefined
  const move = (action: Action, other: Action, step: number): Attributes => {
    const next = (): ViewNode | undefined => nearest(collection, +view.name + step, step)
    return button(action, !collection.disabled && !!next(), (pressed) => {
      collection.move(view.position, (next() ?? view).position)
      // At the end of the list the pressed button is disabled, and cannot hold the focus.
      return () => focusEnabled(pressed) || focusButton(view, action) || focusButton(view, other)
    })
  }
  return { up: move('moveUp', 'moveDown', -1), down: move('moveDown', 'moveUp', 1) }
}

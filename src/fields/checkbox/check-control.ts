import { nextTick, type VNode } from 'vue'
import type { Attributes } from '../../type/options.js'
import type { Vars, View } from '../../type/view.js'
import { elementOf } from '../../vue/internals.js'
import { blurLater } from '../unfocused-edit.js'

const CHECK = '[type=checkbox],[type=radio]'

/** The name of the control that was clicked, until the render that follows. */
let clickedName: unknown

/**
 * Vue sets `checked` only when it differs from the last render, but the browser changes it too: for a click that the
 * app then takes back, and for radios of two entries that share a name for a moment as the entries change places.
 * Other renders must leave it alone, as one can come between a click and its `change` event.
 */
function showChecked(vnode: VNode, before: VNode): void {
  const { name, checked } = vnode.props!
  if (typeof checked !== 'boolean' || (name === before.props?.name && name !== clickedName)) return
  // Under `v-bind` on a component, this is the component's top node.
  const top = elementOf<Partial<Element>>(vnode)
  const input = top?.matches?.(CHECK) ? top : top?.querySelector?.(CHECK)
  if (input) (input as HTMLInputElement).checked = checked
}

/** What makes a native checkbox or radio work, also one that is written by hand. */
export function checkControl({ onInput, ...control }: Attributes, view: View, vars: Vars): Attributes {
  return {
    ...control,
    checked: vars.checked,
    onChange(event: Event) {
      const { checked, name } = event.target as HTMLInputElement
      view.value = checked
      clickedName = name
      nextTick(() => (clickedName = undefined))
      blurLater(event, control)
    },
    onVnodeUpdated: showChecked,
  }
}

import type { Attributes } from '../../type/options.js'
import { afterLeaving, editUnchecked } from '../checks/timing.js'
import type { Leaf } from '../tree/leaf.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import { hidesText, keepHiddenText } from './hidden-text.js'
import { pressedElement } from './press.js'

function takeInput(view: Leaf, event: Event | undefined): void {
  const element = event?.target as HTMLInputElement | undefined
  // A component under `v-bind` may emit its value in place of an event.
  if (!element) return view.type(event)
  const type = (): void => view.type(element.value, keepHiddenText(view, element))
  if (!(event as InputEvent).isComposing) return type()
  // What an input method is still composing is data at once, so that nothing can lose it, but is checked when it ends.
  element.addEventListener('compositionend', listeners.of(view).onInput, { once: true })
  editUnchecked(type)
}

/** The focus has moved from a view's control to `next`. A control's name tells which views it is in. */
export function afterBlur(blurred: TreeNode, next?: EventTarget | null): void {
  // A press on a label, or on a checkbox in Safari, gives the focus to nothing.
  const control = (next ?? pressedElement()) as HTMLInputElement | undefined
  // A control that must not be posted, such as the text box of a combobox, has `data-name` in place of a name.
  const name = control?.name || control?.dataset?.name
  afterLeaving(
    blurred,
    ({ fullName, parent }) =>
      !!name && (name === fullName || name.startsWith(`${fullName}[`) || (!parent && !fullName)),
  )
}

/** A control's listeners stay the same, so that a render has none to patch. */
const listeners = new PerView((view: Leaf) => ({
  onInput: (event?: Event): void => takeInput(view, event),
  onBlur: (event?: FocusEvent): void => afterBlur(view, event?.relatedTarget),
}))

/** Adds the listeners that take input from a native control of this `type`. */
export function listen(control: Attributes, view: Leaf, type: string | undefined): void {
  const { onInput, onBlur } = listeners.of(view)
  control.onInput = onInput
  control.onBlur = onBlur
  if (!type || !hidesText(type)) return
  // Typing half a value into an empty input sends no `input` event.
  const lookForHalf = (event?: Event): void => {
    const element = event?.target as HTMLInputElement | undefined
    if (element && !!element.validity?.badInput !== !!view.unreadable?.discard) takeInput(view, event)
  }
  control.onKeyup = lookForHalf
  control.onBlur = (event?: FocusEvent) => {
    lookForHalf(event)
    onBlur(event)
  }
}

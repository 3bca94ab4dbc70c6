import { say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import type { Attributes } from '../../type/options.js'
import { afterLeaving } from '../checks/timing.js'
import type { Leaf } from '../tree/leaf.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'

/** Native controls that report half a value as none, and send no event when it is typed. */
const HIDES_TEXT = /^(date|time|week|month|number)/

function takeInput(view: Leaf, event: Event | undefined): void {
  const element = event?.target as HTMLInputElement | undefined
  // A component under `v-bind` may emit its value in place of an event.
  if (!element) view.type(event)
  else if (!element.validity?.badInput) view.type(element.value)
  else view.type(element.value, { reason: say(coreMessages, 'incomplete'), discard: () => (element.value = '') })
}

/** The focus has moved from a view's control to `next`. A control's name tells which views it is in. */
export function afterBlur(blurred: TreeNode, next?: EventTarget | null): void {
  const name = (next as HTMLInputElement | null | undefined)?.name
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
  if (!type || !HIDES_TEXT.test(type)) return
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

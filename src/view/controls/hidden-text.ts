// A native date, time or number input reports text that is no whole value as '', and lets no script read it.
import { say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import type { TreeNode, Unreadable } from '../tree/node.js'
import { toData, unreadableFrom } from '../tree/transform.js'

export const hidesText = (type: string): boolean => /^(date|time|week|month|number)/.test(type)

/** What the field says of letters, in its own words and with its own example. */
function reasonForLetters(view: TreeNode): Unreadable['reason'] {
  try {
    toData(view, 'letters')
  } catch (error) {
    return unreadableFrom(error).reason
  }
}

/**
 * Firefox empties every part of a half-filled date when its `value` attribute is set. Vue sets that in each render,
 * perhaps in a component of the app's, so only the element itself can decline it.
 */
function keepParts(input: HTMLInputElement): void {
  input.setAttribute = (name, value) => {
    if (name !== 'value' || !input.validity.badInput) Element.prototype.setAttribute.call(input, name, value)
  }
}

function empty(input: HTMLInputElement): void {
  // WebKit ignores an empty value while it reports one, so the input gets another first.
  input.valueAsNumber = 0
  input.value = ''
}

/** If an input holds text that it does not report: why that is unreadable. The text stays until it is discarded. */
export function keepHiddenText(view: TreeNode, input: HTMLInputElement): Unreadable | undefined {
  if (!input.validity?.badInput) return undefined
  keepParts(input)
  const reason = input.type === 'number' ? reasonForLetters(view) : say(coreMessages, 'incomplete')
  return { reason, discard: () => empty(input) }
}

import type { Attributes } from '../../type/options.js'
import type { Vars, View } from '../../type/view.js'
import { asksToRemoveLast, asTextBox, isLocked, isWindowBlur } from '../combobox/text-box.js'
import { isComposing } from '../is-composing.js'
import { addTags, commitDraft, draftOf, removeTag, SEPARATOR, tagsIn } from './draft.js'

/** Makes tags of all that stands before the last separator. A phone's keyboard does not say which key was pressed. */
function takeText(view: View, event: Event | string): void {
  // A component under `v-bind` may emit its text in place of an event.
  const box = typeof event === 'string' ? { value: event } : (event.target as HTMLInputElement)
  const { isComposing, inputType } = event as InputEvent
  const pieces = box.value.split(SEPARATOR)
  if (isComposing || pieces.length === 1) {
    draftOf(view).text.value = box.value
    draftOf(view).repeated.value = []
    return
  }
  const rest = inputType?.startsWith('insertFrom') ? '' : pieces.pop()!.trimStart()
  addTags(view, pieces, rest)
  // The draft may be as it was, and then nothing would draw the box again.
  box.value = rest
}

/** An input would turn the line breaks of a pasted list into spaces. */
function takePaste(view: View, event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text/plain') ?? ''
  if (!SEPARATOR.test(pasted)) return
  const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement
  event.preventDefault()
  addTags(view, value.slice(0, selectionStart ?? undefined) + pasted + value.slice(selectionEnd ?? value.length))
}

function takeKey(view: View, event: KeyboardEvent): void {
  if (isComposing(event) || event.defaultPrevented) return
  const { value, selectionStart } = event.target as HTMLInputElement
  const last = tagsIn(view.value).at(-1)
  // Enter in an empty box submits the form, as it does in any input.
  if (event.key === 'Enter' ? value : event.key === ',' && selectionStart === value.length) {
    event.preventDefault()
    commitDraft(view)
  } else if (last && asksToRemoveLast(event)) removeTag(view, last)
}

/** The views whose control is bound whole. `modelWidget` leaves that hook out, and its component has keys of its own. */
const withBox = new WeakSet<View>()

/** What makes a text input a tag box, also one that is written by hand. */
export function tagsControl(control: Attributes, view: View, vars: Vars): Attributes {
  const leave = control.onBlur as (event?: Event) => void
  const isInUse = (): boolean => withBox.has(view) && !isLocked(vars)
  return {
    ...asTextBox(control, tagsIn(view.value).length > 0),
    value: draftOf(view).text.value,
    // A phone's keyboard would show "next", which moves on and sends no Enter.
    enterkeyhint: 'enter',
    onInput: (event: Event | string) => takeText(view, event),
    onVnodeMounted: () => withBox.add(view),
    onCompositionend: (event: Event) => isInUse() && takeText(view, event),
    onPaste: (event: ClipboardEvent) => isInUse() && takePaste(view, event),
    onKeydown: (event: KeyboardEvent) => isInUse() && takeKey(view, event),
    onBlur: (event?: Event) => isWindowBlur(event) || leave(event),
  }
}

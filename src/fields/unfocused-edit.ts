import type { Attributes } from '../type/options.js'

const MOVES = ['mousedown', 'click', 'focusin']

/** Ends the wait for the control that was edited last. */
let stopWaiting: (() => void) | undefined

/**
 * Safari gives a clicked checkbox, radio, slider or colour no focus, so no `blur` follows the edit. Call this with the
 * `change` event: the control is then left when the user next presses or focuses something outside its group.
 */
export function blurLater(change: Event | undefined, { onBlur }: Attributes): void {
  // A component under `v-bind` may emit its value in place of an event.
  const input = change?.target as HTMLInputElement | undefined
  if (!input?.matches || (input.getRootNode() as Document).activeElement === input) return

  function leave(event: Event): void {
    const target = event.composedPath()[0] as Element
    const next = (target.closest?.('label')?.control ?? target) as HTMLInputElement
    if (next.name === input!.name) return
    stopWaiting!()
    if (input!.isConnected) (onBlur as ((event: object) => void) | undefined)?.({ relatedTarget: next })
  }

  const page = input.ownerDocument
  stopWaiting?.()
  for (const type of MOVES) page.addEventListener(type, leave, true)
  stopWaiting = () => {
    for (const type of MOVES) page.removeEventListener(type, leave, true)
    stopWaiting = undefined
  }
}

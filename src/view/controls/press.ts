import { pause, resume } from '../checks/pause.js'

// A native menu or picker swallows the release; the next move or key shows that it happened.
const RELEASES = ['mouseup', 'click', 'dragend', 'mousemove', 'keydown', 'input']

let pressed: Element | undefined

/** What the mouse button is down on. A label stands for its control. */
export const pressedElement = (): Element | undefined => pressed?.closest?.('label')?.control ?? pressed

function press(this: Document, event: Event): void {
  pressed = event.composedPath()[0] as Element
  pause()
  for (const type of RELEASES) this.addEventListener(type, release, true)
}

function release(this: Document, event: Event): void {
  if (event.type === 'mousemove' && (event as MouseEvent).buttons) return
  for (const type of RELEASES) this.removeEventListener(type, release, true)
  pressed = undefined
  resume()
}

/**
 * Pauses errors while the mouse button is down. A click needs its press and its release on one element, and an error
 * that the blur brought in between would move the button away. A tap sends the same events.
 */
export const followPresses = (page: Document): void => page.addEventListener('mousedown', press, true)

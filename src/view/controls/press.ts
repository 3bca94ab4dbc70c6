import { pause, resume } from '../checks/pause.js'

// A native menu or picker swallows the release; the next move or key shows that it happened.
const RELEASES = ['mouseup', 'click', 'dragend', 'mousemove', 'keydown', 'input']

function press(): void {
  pause()
  for (const type of RELEASES) document.addEventListener(type, release, true)
}

function release(event: Event): void {
  if (event.type === 'mousemove' && (event as MouseEvent).buttons) return
  for (const type of RELEASES) document.removeEventListener(type, release, true)
  resume()
}

/**
 * Pauses errors while the mouse button is down. A click needs its press and its release on one element, and an error
 * that the blur brought in between would move the button away. A tap sends the same events.
 */
export const followPresses = (): void => globalThis.document?.addEventListener('mousedown', press, true)

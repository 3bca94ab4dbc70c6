// A click needs its press and its release on one element. An error that appeared in between would move the button away,
// so what a blur sets off waits for the release.
let held: (() => void)[] | undefined

// A native menu or picker swallows the release; the next move or key shows that it happened.
const RELEASES = ['mouseup', 'click', 'dragend', 'mousemove', 'keydown', 'input']

function press(): void {
  held ??= []
  for (const type of RELEASES) document.addEventListener(type, release, true)
}

function release(event: Event): void {
  if (event.type === 'mousemove' && (event as MouseEvent).buttons) return
  for (const type of RELEASES) document.removeEventListener(type, release, true)
  const actions = held!
  held = undefined
  actions.forEach((action) => action())
}

/** Starts to follow the mouse button. A tap also sends these events, around the blur that it causes. */
export const followPresses = (): void => globalThis.document?.addEventListener('mousedown', press, true)

export function afterPress(action: () => void): void {
  if (held) held.push(action)
  else action()
}

// A click needs its press and its release on one element. An error that appeared in between would move the button away,
// so what a blur sets off waits for the release.
let held: (() => void)[] | undefined
let listening = false

function release(event: Event): void {
  // A native menu or picker swallows the release; the next move or key shows that it happened.
  if (event.type === 'mousemove' && (event as MouseEvent).buttons) return
  const actions = held
  held = undefined
  actions?.forEach((action) => action())
}

/** Starts to follow the mouse button. A tap also sends these events, around the blur that it causes. */
export function followPresses(): void {
  if (listening || typeof document === 'undefined') return
  listening = true
  document.addEventListener('mousedown', () => (held ??= []), true)
  for (const type of ['mouseup', 'click', 'dragend', 'mousemove', 'keydown', 'input']) {
    document.addEventListener(type, release, true)
  }
}

export function afterPress(action: () => void): void {
  if (held) held.push(action)
  else action()
}

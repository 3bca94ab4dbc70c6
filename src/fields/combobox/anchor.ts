const GAP = 4
const TALLEST = 304

/** Puts the popup below the text box, or above it where there is more room. */
function place(popup: HTMLElement, box: HTMLElement): void {
  const { top, bottom, left, width } = box.getBoundingClientRect()
  // A phone's keyboard covers the foot of the page, which only the visual viewport knows.
  const { offsetTop = 0, height = innerHeight } = window.visualViewport ?? {}
  const below = offsetTop + height - bottom - 2 * GAP
  const above = top - offsetTop - 2 * GAP
  // By the room alone, so that it does not change sides as the list grows and shrinks.
  const isAbove = below < TALLEST / 2 && above > below
  Object.assign(popup.style, {
    left: `${left}px`,
    top: `${isAbove ? top - GAP : bottom + GAP}px`,
    translate: isAbove ? '0 -100%' : '',
    width: `${width}px`,
    maxHeight: `${Math.min(TALLEST, isAbove ? above : below)}px`,
  })
}

function copyLook(popup: HTMLElement, box: HTMLElement): void {
  const style = getComputedStyle(box)
  const look = {
    color: style.color,
    background: style.backgroundColor,
    radius: style.borderTopLeftRadius,
    font: `${style.fontSize}/1.5 ${style.fontFamily}`,
  }
  for (const [name, value] of Object.entries(look)) popup.style.setProperty(`--fb-box-${name}`, value)
  popup.style.colorScheme = style.colorScheme
}

export interface Anchor {
  update(): void
  release(): void
}

/**
 * Keeps a popup at its text box. As a popover it is in the top layer, where nothing cuts it off or covers it, and yet
 * stays in its place in the page, so that a modal dialog around the field does not make it inert.
 */
export function anchor(popup: HTMLElement, box: HTMLElement): Anchor {
  Object.assign(popup.style, { position: 'fixed', inset: 'auto', zIndex: 2000, margin: 0, boxSizing: 'border-box' })
  if (popup.showPopover && popup.isConnected) {
    popup.popover = 'manual'
    popup.showPopover()
  }
  const update = (): void => place(popup, box)
  copyLook(popup, box)
  update()

  // A scroll in a shadow root does not reach the window.
  const targets = [window, window.visualViewport, box.getRootNode()].filter((each) => !!each)
  const listen = (method: 'addEventListener' | 'removeEventListener'): void =>
    targets.forEach((target) => ['scroll', 'resize'].forEach((type) => target[method](type, update, true)))
  listen('addEventListener')

  const resizes = window.ResizeObserver && new ResizeObserver(update)
  for (const element of [box, box.closest('form') ?? document.body]) resizes?.observe(element)
  // When the text box is scrolled out of sight, its list must not float over what is there now.
  const sight =
    window.IntersectionObserver &&
    new IntersectionObserver((entries) => (popup.style.visibility = entries.at(-1)!.isIntersecting ? '' : 'hidden'))
  sight?.observe(box)

  return {
    update,
    release() {
      listen('removeEventListener')
      resizes?.disconnect()
      sight?.disconnect()
    },
  }
}

import type { View } from '../../type/view.js'

const panels = new WeakMap<View, HTMLElement>()

/** Notes the element that holds a step, for as long as it is on the page. */
export function notePanel(step: View, panel: HTMLElement | null): void {
  if (panel) panels.set(step, panel)
  else panels.delete(step)
}

// With a dash, since an underscore would give the id of a field called "tab".
export const tabIdOf = (step: View): string => `${step.vars.id}-tab`

/** Its tab or its first heading, also where a block of the app's drew that. */
function headingOf(step: View, panel: HTMLElement): HTMLElement {
  const page = panel.getRootNode() as Partial<Document>
  if (panel.getAttribute('role') === 'tabpanel') return page.getElementById?.(tabIdOf(step)) ?? panel
  return panel.querySelector('h1, h2, h3, h4, h5, h6, [role=heading]') ?? panel
}

/** Tells a screen reader which step has opened. A step that is laid out by hand has its first control focused. */
export function focusStep(step: View): void {
  const panel = panels.get(step)
  if (!panel) return step.focus()
  const heading = headingOf(step, panel)
  if (!heading.hasAttribute('tabindex') && heading.tabIndex < 0) heading.tabIndex = -1
  heading.focus()
}

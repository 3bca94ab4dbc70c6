import type { Control } from '../../index.js'

/** The props by which a Nuxt UI component shows an error, as it would inside UFormField. */
export const stateOf = (control: Control): Control =>
  control['aria-invalid'] ? { color: 'error', highlight: true } : {}

/** A list or a calendar opens at the end of the page. With the focus in there, the field must not count as left. */
export function keepWhileOpen(event: FocusEvent): void {
  if ((event.target as Element).getAttribute('aria-expanded') === 'true') event.stopPropagation()
}

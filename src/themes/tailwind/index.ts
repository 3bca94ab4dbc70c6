import type { Theme } from '../../type/theme.js'
import { shippedTheme } from '../shipped-theme.js'

/** Tailwind's utility classes. */
export const tailwindTheme: Theme = shippedTheme('tailwind', {
  form_row: (frame) => frame.draw('row', { rowAttr: { class: 'mb-4' } }),
  form_widget_simple: (frame) => frame.draw('widget', { attr: { class: 'block w-full rounded-md border px-3 py-2' } }),
})

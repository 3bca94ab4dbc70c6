import type { Theme } from '../../type/theme.js'
import { shippedTheme } from '../shipped-theme.js'

/** Bootstrap 5's markup, with labels above their controls. */
export const bootstrap5Theme: Theme = shippedTheme('bootstrap5', {
  form_row: (frame) => frame.draw('row', { rowAttr: { class: 'mb-3' } }),
  form_widget_simple: (frame) => frame.draw('widget', { attr: { class: 'form-control' } }),
})

/** Bootstrap 5's markup, with labels beside their controls. */
export const bootstrap5HorizontalTheme: Theme = shippedTheme(
  'bootstrap5-horizontal',
  { form_label: (frame) => frame.draw('label', { labelAttr: { class: 'col-form-label' } }) },
  bootstrap5Theme,
)

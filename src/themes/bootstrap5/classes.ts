import { normalizeClass, type VNode } from 'vue'
import type { ControlClasses } from '../classed-controls.js'
import type { Element, Look } from '../look.js'

// An outline button's own grey is too faint for text on the dark background, and heavier than an input's border.
const QUIET_BUTTON = 'btn btn-outline-secondary text-body bg-body-tertiary border'

const CLASSES: Partial<Record<Element, string>> = {
  row: 'mb-3',
  'button-row': 'd-inline-block mb-3 me-2',
  section: 'mb-4 ps-3 border-start border-2',
  'later-section': 'mt-4',
  notes: 'mb-3',
  label: 'form-label',
  'check-label': 'form-check-label',
  legend: 'fs-6 fw-semibold',
  display: 'form-control-plaintext text-break',
  'display-label': 'mb-0 small text-body-secondary',
  // Help stays under the start of its control, also when it reads the other way.
  help: 'form-text text-start',
  'section-help': 'mb-2',
  // Bootstrap shows feedback only as the sibling of an invalid control, which a group or an add-on is not.
  errors: 'invalid-feedback d-block',
  'form-errors': 'alert alert-danger',
  check: 'form-check',
  inline: 'form-check-inline',
  switch: 'form-switch',
  parts: 'd-inline-flex flex-wrap align-items-center gap-2 mw-100',
  part: 'w-auto mw-100',
  'with-symbol': 'input-group flex-nowrap',
  symbol: 'input-group-text',
  entry: 'd-flex align-items-start gap-2',
  'entry-box': 'mb-3 p-3 pb-0 border rounded',
  'entry-row': 'flex-grow-1',
  'entry-buttons': 'd-flex justify-content-end gap-1 mb-3',
  'below-label': 'mt-4 pt-2',
  add: QUIET_BUTTON,
  remove: `${QUIET_BUTTON} px-2`,
  move: `${QUIET_BUTTON} px-2`,
  'disabled-move': 'text-body-tertiary',
  steps: 'list-unstyled d-flex flex-wrap gap-2 mb-4',
  step: 'col pt-2 border-top border-4 small',
  'reached-step': 'border-primary',
  'current-step': 'fw-semibold',
  'step-link': 'p-0 border-0 bg-transparent text-body text-start text-decoration-underline',
  'step-count': 'mb-1 small text-body-secondary',
  'step-title': 'h4 mb-3',
  tabs: 'nav nav-tabs mb-3',
  tab: 'nav-link',
  'active-tab': 'active',
  'error-mark': 'badge rounded-pill text-bg-danger',
  'add-buttons': 'd-flex flex-wrap gap-2',
  pair: 'd-flex flex-column flex-sm-row gap-2',
  'stacked-pair': 'd-flex flex-column gap-2',
  'pair-cell': 'w-100',
  code: 'font-monospace',
  summary: 'alert alert-danger',
  'summary-title': 'alert-heading fw-semibold mb-1',
  'summary-list': 'mb-0',
  'summary-link': 'alert-link fw-normal',
  input: 'form-control',
  select: 'form-select',
  invalid: 'is-invalid',
  button: QUIET_BUTTON,
  'primary-button': 'btn btn-primary',
  unseen: 'visually-hidden',
  upload: 'position-relative d-flex flex-column gap-2',
  // This pair hides the input, and shows its focus and its being disabled on the label.
  'upload-input': 'btn-check w-100',
  'drop-zone': `${QUIET_BUTTON} w-100 py-3`,
  'active-drop-zone': 'border-primary shadow',
  'invalid-drop-zone': 'border-danger',
  files: 'd-flex flex-column gap-2',
  file: 'd-flex align-items-center gap-2',
  'file-preview': 'flex-shrink-0 object-fit-cover border rounded',
  'file-name': 'flex-grow-1 text-break',
  'file-size': 'small text-body-secondary text-nowrap',
}

export const look: Look = (element) => CLASSES[element]

const INPUTS: Record<string, string> = { range: 'form-range', color: 'form-control form-control-color' }

/** A button's colour, as against its size. */
const BUTTON_VARIANT = /(^| )btn-(?!(sm|lg)( |$))/

export const controlClasses: ControlClasses = (tag, control) => {
  const given = normalizeClass(control.class)
  if (tag === 'button') {
    return BUTTON_VARIANT.test(given) ? 'btn' : control.type === 'submit' ? 'btn btn-primary' : 'btn btn-secondary'
  }
  let own = INPUTS[control.type as string] ?? 'form-control'
  if (tag === 'select') own = 'form-select'
  if (tag === 'check') own = 'form-check-input'
  // These two stand in place of the usual class.
  if (/(^| )(form-control-plaintext|btn-check)( |$)/.test(given)) own = ''
  return control['aria-invalid'] ? `${own} is-invalid` : own
}

/** Takes the classes that ask for a variant off an element that Bootstrap would mistake for that variant. */
export function withoutVariants<Drawn>(drawn: Drawn): Drawn {
  const props = (drawn as VNode | null)?.props
  if (props?.class) props.class = props.class.replace(/(^| )form-(switch|check-inline|floating)(?= |$)/g, '').trim()
  return drawn
}

/** The elements, and the variants of them, that a theme can give classes. */
export type Element =
  | 'form'
  | 'fields'
  | 'row'
  | 'button-row'
  | 'section'
  | 'entry-section'
  | 'notes'
  | 'label'
  | 'check-label'
  | 'legend'
  | 'help'
  | 'display'
  | 'errors'
  | 'form-errors'
  | 'check'
  | 'inline'
  | 'switch'
  | 'choices'
  | 'parts'
  | 'part'
  | 'with-symbol'
  | 'symbol'
  | 'entry'
  | 'entry-box'
  | 'entry-row'
  | 'entry-buttons'
  | 'below-label'
  | 'add'
  | 'remove'
  | 'move'
  | 'summary'
  | 'summary-title'
  | 'summary-list'
  | 'summary-link'
  // For the blocks that types bring. `invalid` goes beside the class of a control that has errors.
  | 'input'
  | 'select'
  | 'invalid'
  | 'button'
  | 'primary-button'

/** A theme's classes for an element. Themes that differ only in classes share their markup through it. */
export type Look = (element: Element) => string | undefined

/** The classes that style.css knows. */
export const plainLook: Look = (element) => `fb-${element}`

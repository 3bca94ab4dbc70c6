import type { Control } from '../../index.js'

/** The props by which a PrimeVue component shows what a native control has as attributes. */
export const stateOf = (control: Control): { invalid: boolean; disabled: boolean } => ({
  invalid: !!control['aria-invalid'],
  disabled: !!control.disabled,
})

/** The attributes that tell a screen reader of a control, for the element that takes the focus. */
export function ariaOf(control: Control): Control {
  const aria = Object.entries(control).filter(([name]) => name.startsWith('aria-'))
  return { 'aria-required': !!control.required || undefined, ...Object.fromEntries(aria) }
}

/** The other attributes, but for those that only a native control can have. They go on the component. */
export const restOf = (control: Control): Control =>
  Object.fromEntries(Object.entries(control).filter(([name]) => !/^(aria-.*|id|name|required|multiple)$/.test(name)))

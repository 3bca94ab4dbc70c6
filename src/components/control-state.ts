export type Control = HTMLInputElement & { options?: HTMLOptionsCollection }

export const controlsIn = (page: ParentNode): Control[] => [...page.querySelectorAll<Control>('input,select,textarea')]

/** Which of a select's options are chosen. */
export const chosenIn = ({ options }: Control): boolean[] => [...(options ?? [])].map((option) => option.selected)

/** All that a control shows, as a text to compare. */
export const stateOf = (control: Control): string => [control.value, control.checked, chosenIn(control)].join()

/** Whether a control shows something else than its attributes say. */
export function isChanged(control: Control): boolean {
  const { type, options } = control
  if (options)
    return [...options].some(
      (option) => option.selected !== option.defaultSelected && (option.value || control.multiple),
    )
  if (type === 'checkbox' || type === 'radio') return control.checked !== control.defaultChecked
  // An untouched colour or range shows a value that it was not given, and a date drops one that it cannot show.
  const untouched = control.cloneNode(true) as Control
  untouched.value = control.defaultValue
  return control.value !== untouched.value
}

/** Sends the events of an edit. As in a browser, a radio that has lost its dot sends none. */
export function announce(control: Control, events = ['input', 'change']): void {
  if (control.type === 'radio' && !control.checked) return
  for (const event of events) control.dispatchEvent(new Event(event, { bubbles: true }))
}

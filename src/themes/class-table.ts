import type { Element } from './look.js'

/** The native controls that have a name beside `input`, `select` and the buttons. */
type ControlElement =
  'textarea' | 'list-select' | 'ltr-input' | 'file-input' | 'color' | 'range' | 'checkbox' | 'radio' | 'toggle'

export const STATES = ['invalid', 'disabled', 'required'] as const

export type State = (typeof STATES)[number]

type Stateful = 'row' | 'label' | 'input' | 'select' | ControlElement

/** Classes by element. A state's go beside the element's own. A type's own blocks may ask for any other name. */
export type ThemeClasses = {
  readonly [Name in Element | ControlElement | State | `${State}-${Stateful}` | (string & {})]?: string
}

/** The element whose classes one has, unless it is given its own. */
const LIKE: Record<string, string | undefined> = {
  textarea: 'input',
  select: 'input',
  'list-select': 'textarea',
  'ltr-input': 'input',
  'file-input': 'input',
  color: 'input',
  'primary-button': 'button',
  add: 'button',
  remove: 'button',
  move: 'button',
}

const kinOf = (element: string): string[] =>
  Object.hasOwn(LIKE, element) ? [element, ...kinOf(LIKE[element]!)] : [element]

/** A state's name alone stands for every control that has no classes for that state. */
function namesFor(element: string, state?: State): string[] {
  if (!state) return kinOf(element)
  const names = kinOf(element).map((name) => `${state}-${name}`)
  return element === 'row' || element === 'label' ? names : [...names, state]
}

/** Gives the classes of an element, or those that a state adds to them. */
export type ClassTable = (element: string, state?: State) => string | undefined

/** What `classes` has nothing for, `below` is asked. Each answer is kept, since every field asks again. */
export function classTable(classes: ThemeClasses, below?: ClassTable): ClassTable {
  const given = new Map(Object.entries(classes).filter(([, value]) => value !== undefined))
  const answers = new Map<string, string | undefined>()
  return (element, state) => {
    const key = state ? `${state} ${element}` : element
    if (!answers.has(key)) {
      const name = namesFor(element, state).find((each) => given.has(each))
      answers.set(key, name ? given.get(name) : below?.(element, state))
    }
    return answers.get(key)
  }
}

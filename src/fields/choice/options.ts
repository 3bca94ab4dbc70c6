import type { Attributes, Live } from '../../type/options.js'

/** A label-to-value record, nested for groups; or an array of values, of `{ label, value }`, or of objects. */
export type Choices = readonly unknown[] | Readonly<Record<string, unknown>>

/** The name of a property of each choice, or a function of the choice. */
export type Picker<Result> = string | ((choice: never) => Result)

/** The options of every kind of choice. */
export interface ChoosingOptions {
  multiple?: boolean
  /** Radios, or checkboxes with `multiple`, in place of a select. */
  expanded?: boolean
  /** The text of the empty option, or of the "None" radio. `false` leaves it out where that preselects nothing. */
  placeholder?: string | false
  choiceLabel?: Picker<unknown>
  /** What a choice posts, and what it is matched by. For objects, the default is their `id`. */
  choiceValue?: Picker<unknown>
  choiceAttr?: ((choice: never) => Attributes | undefined) | Readonly<Record<string, Attributes>>
  groupBy?: Picker<unknown>
  /** Choices, or a test for them, that are also offered first. */
  preferredChoices?: readonly unknown[] | ((choice: never) => boolean)
  /** How many may be chosen, with `multiple`. */
  min?: Live<number | undefined>
  max?: Live<number | undefined>
  /** `false` keeps the labels from `translate`, as for names from a database. */
  translateChoices?: boolean
}

export interface ChoiceOptions extends ChoosingOptions {
  choices?: Live<Choices | PromiseLike<Choices> | null | undefined>
}

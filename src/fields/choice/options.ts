import type { Ref } from 'vue'
import type { KeyData } from '../../type/infer/unchecked.js'
import type { Attributes, GetterWith, Live, Unchecked } from '../../type/options.js'
import type { View } from '../../type/view.js'

/** A label-to-value record, nested for groups; or an array of values, of `{ label, value }`, or of objects. */
export type Choices =
  readonly unknown[] | Readonly<Record<string, unknown>> | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** The name of a property of each choice, or a function of the choice and of the label that it came with. */
export type Picker<Result> = string | ((choice: never, label: string) => Result)

/** One choice as it was given, before it has the value that it posts. */
export interface Offer {
  data: unknown
  /** Without one, it is named as `choiceLabel` says. */
  label?: unknown
  group?: string
  /** Other spellings, which select it too. */
  aliases?: readonly string[]
}

/** The options of every kind of choice. */
export interface ChoosingOptions {
  multiple?: boolean
  /** Radios, or checkboxes with `multiple`, in place of a select. */
  expanded?: boolean
  /** The text of the empty option, or of the "None" radio. `false` leaves it out where that preselects nothing. */
  placeholder?: string | false
  /** For objects, the default is their `label`, `name` or `title`. */
  choiceLabel?: Picker<unknown>
  /** What a choice posts, and what it is matched by. For objects, the default is their `id`. */
  choiceValue?: Picker<unknown>
  /** A function of the choice, or a record by label. */
  choiceAttr?: ((choice: never, label: string) => Attributes | undefined) | Readonly<Record<string, Attributes>>
  groupBy?: Picker<unknown>
  /** Choices, or a test for them, that are offered first. */
  preferredChoices?: readonly unknown[] | ((choice: never) => boolean)
  /** `false` takes the preferred choices out of the rest of a select. */
  duplicatePreferredChoices?: boolean
  /** How many may be chosen, with `multiple`. */
  min?: Live<number | undefined>
  max?: Live<number | undefined>
  /** `false` keeps the labels from `translate`, as for names from a database. */
  translateChoices?: boolean
}

type Offered = Choices | PromiseLike<Choices | null | undefined> | null | undefined

export interface ChoiceOptions extends ChoosingOptions, LoaderOptions {
  choices?: Offered | Readonly<Ref<Offered>> | GetterWith<Offered | Unchecked, unknown, KeyData>
}

/** For a type that has choices of its own. */
export interface LoaderOptions {
  /** Says what is offered, given what the `choices` option offers, if it is set. It runs again when what it read changes. */
  choiceLoader?(given: readonly Offer[] | undefined, view: View): readonly Offer[]
}

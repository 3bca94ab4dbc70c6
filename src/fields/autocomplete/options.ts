import type { DataByOptions } from '../../type/type.js'
import type { ChoiceIn, ChoiceOf, OneOrMany } from '../choice/data.js'
import type { ChoiceOptions, Choices } from '../choice/options.js'

type Later<Value> = Value | PromiseLike<Value>

export interface AutocompleteOptions extends Omit<ChoiceOptions, 'expanded' | 'duplicatePreferredChoices'> {
  /** Finds the choices for what was typed. `signal` aborts when the answer is no longer wanted. */
  search?(query: string, context: { signal: AbortSignal }): Later<Choices | null | undefined>
  /** Gives the label, or the whole choice, of one saved value that no search has returned. */
  resolve?: (data: never, context: { signal: AbortSignal }) => Later<string | object | null | undefined>
  /** How many characters a search needs. With 0, it also runs when the list opens. The default is 1. */
  minLength?: number
}

export interface AutocompleteVars {
  /** Starts a search, if the field has one. Its results arrive in `choices`. */
  readonly search: ((query: string) => void) | undefined
  /** What a list shows: the choices that match `query` or that the search found, and a `note` on why there are none. */
  listed(query?: string): {
    choices: readonly { label: string; value: string; data?: unknown; group?: string; attr?: Record<string, unknown> }[]
    note: string | undefined
  }
  /** In an `autocomplete_option` or `autocomplete_chip` block, its choice. */
  readonly item: { label: string; data: unknown }
}

type Found<Options> = Options extends { search: (...given: never) => infer Answer }
  ? ChoiceIn<NonNullable<Awaited<Answer>>, Options>
  : never

export interface AutocompleteData extends DataByOptions {
  /** Tells `field()` that `resolve` is ours, and so to type its parameter as one choice. */
  readonly searches: true
  value: OneOrMany<this['options'], Found<this['options']> | ChoiceOf<this['options'], never>>
}

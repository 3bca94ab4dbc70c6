import type { Raw } from 'vue'
import type { Message, MessageParams } from '../locale/message.js'
import type { Attributes, ResolvedOptions } from './options.js'

/** An error that stands on a view. */
export interface FormError {
  message: string
  /** The path of the view that shows it. */
  path: string
  source: 'required' | 'invalid' | 'constraint' | 'server'
}

/** One of `vars.choices`: a choice, or a group of them. */
export type ChoiceVar<Data = unknown> =
  | { label: string; value: string; data: Data; selected: boolean; attr: Attributes; choices?: undefined }
  | {
      label: string
      value?: undefined
      data?: undefined
      selected?: undefined
      attr?: undefined
      choices: Extract<ChoiceVar<Data>, { value: string }>[]
    }

/** What a block knows of a view. Types add their own; declare those of an extension by merging. */
export interface Vars<Choice = unknown> {
  readonly id: string
  readonly name: string
  readonly fullName: string
  readonly label: string | false
  readonly help: string | undefined
  readonly required: boolean
  readonly disabled: boolean
  readonly attr: Attributes
  readonly rowAttr: Attributes
  readonly labelAttr: Attributes
  readonly helpAttr: Attributes
  readonly compound: boolean
  readonly blockPrefixes: readonly string[]
  readonly errors: readonly FormError[]
  /** Whether a slow check, or a load, is under way for this view itself. */
  readonly busy: boolean
  /** The place of an entry in its collection. */
  readonly index?: number
  /** Whether an entry was added since the data was loaded. */
  readonly isNew?: boolean
  /** What a choice offers. */
  readonly choices?: readonly ChoiceVar<Choice>[]
  readonly preferredChoices?: readonly ChoiceVar<Choice>[]
  /** The text of a choice's empty option, if it has one. */
  readonly placeholder?: string
  readonly multiple?: boolean
  readonly expanded?: boolean
  readonly checked?: boolean
  readonly [name: string]: unknown
}

export interface ValidateOptions {
  /** Also focuses the first invalid field. */
  focus?: boolean
}

export interface ResetOptions {
  /** Merges the data into the form, so that what the user edited stays. */
  keepEdits?: boolean
}

/** Its options, or what `reset` is given in their place as a callback: the old value by `watch`, an index by `forEach`. */
export type ResetArgument = (ResetOptions & object) | string | number | null

/** One node of a form: a field, a sub-form, a collection or a button. */
export interface View<Data = unknown> extends Iterable<View>, Raw<object> {
  readonly children: Readonly<Record<string, View>> | readonly View[]
  readonly parent: View | null
  readonly root: RootView
  /** Dotted, and `''` at the root. */
  readonly path: string
  /** A field's key. For an entry, a number that stays with it when it moves. */
  readonly key: string | number
  /** False while its `when` option, or an ancestor's, is false. */
  readonly active: boolean
  readonly vars: Vars
  /** Its options, with refs and getters read. */
  readonly options: ResolvedOptions
  readonly locale: string
  /** The model value: writable and live. */
  data: Data
  /** What the control shows. Setting it is typing. */
  value: unknown
  /** Its value for a reader, in the locale. Empty is `''`, and so is a password. */
  readonly text: string
  /** On a form or a sub-form: the fields that are dirty, as a JSON Merge Patch. */
  readonly changes: unknown
  readonly errors: readonly FormError[]
  readonly allErrors: readonly FormError[]
  readonly valid: boolean
  readonly touched: boolean
  readonly dirty: boolean
  readonly pending: boolean
  /** Whether its errors may show: it was left after an edit, or it was validated. */
  readonly revealed: boolean
  get(path: string): View
  /** Its data now as a plain copy, as a submit would give it, but unchecked. */
  snapshot(): Data
  /** Applies `changes`, or a snapshot, as edits. */
  patch(changes: unknown): void
  // The options have an overload of their own, so that it still fits as a listener, which is given an event.
  validate(options: ValidateOptions | undefined): Promise<boolean>
  validate(): Promise<boolean>
  /** Goes back to the baseline. With data, that is the new baseline. */
  reset(data?: Data, options?: ResetArgument): void
  /** Shows a server's errors: a record of path to messages, or a response body. */
  setErrors(errors: unknown): void
  focus(): void
  /** Words a text as the app words its labels and messages. */
  translate(text: string | Message, params?: MessageParams): string
  /** Keeps the view pending until the promise settles, or a newer call replaces it. Only the newest is handed on. */
  waitFor<Result>(
    promise: PromiseLike<Result> | undefined,
    settled?: (outcome: PromiseSettledResult<Result>) => void,
  ): void
}

export interface CollectionView<Entry = unknown> extends View<Entry[]> {
  readonly children: readonly View<Entry>[]
  /** The entries that are submitted: all but the inactive ones and those that `deleteEmpty` drops. */
  readonly kept: readonly View<Entry>[]
  readonly canAdd: boolean
  readonly canRemove: boolean
  reset(data?: readonly Entry[] | null, options?: ResetArgument): void
  add(data?: Entry): View<Entry>
  insert(index: number, data?: Entry): View<Entry>
  remove(entry: number | View): void
  move(from: number, to: number): void
}

export type SubmitResult<Data = unknown> = { valid: true; data: Data } | { valid: false; errors: readonly FormError[] }

export interface RootView<Data = unknown> extends View<Data> {
  readonly isSubmitting: boolean
  readonly submitCount: number
  /** Validates, then calls `onSubmit`. Pass a submit button's view to act as its click does. */
  submit(button?: View): Promise<SubmitResult<Data>>
  /** What a browser would post, also for fields that are not on the page. */
  toFormData(): FormData
}

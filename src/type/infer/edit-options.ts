import type { Ref } from 'vue'
import type { ExtensionOptions, Flag, GetterWith } from '../options.js'
import type { DataAt, InputOf } from './data.js'
import type { OwnOptionsOf } from './options-for.js'
import type { At, IfSame, Settled } from './records.js'
import type { Trusted, TrustedData } from './unchecked.js'

/** A name that the app's type or extension declares stays the app's, and so keeps the type that it has there. */
type UnlessDeclared<
  T,
  Name,
  Ours,
  Otherwise = At<ExtensionOptions, Name, unknown>,
> = Name extends keyof ExtensionOptions ? Otherwise : Name extends keyof OwnOptionsOf<T> ? Otherwise : Ours

/** The options of every type that an app may have declared for itself. */
export interface EditOptions<T, F> {
  /** Draws its text in place of its widget, and so for all in it. It is still checked and submitted. */
  readonly?: UnlessDeclared<T, 'readonly', Flag>
  /** Lays its rows out in so many columns, or in one where it is narrow. */
  columns?: UnlessDeclared<T, 'columns', number>
  /** How many of its parent's `columns` it takes. The default is 1, and `'full'` for a sub-form or a collection. */
  span?: UnlessDeclared<T, 'span', number | 'full'>
  /** Runs after the user changed it or anything in it. Never for a load, a reset or a write to `data`. */
  onEdit?: UnlessDeclared<T, 'onEdit', GetterWith<void, Settled<DataAt<F, 'editing'>>, Record<string, unknown>>>
  /** Gives its data from other fields, and follows them until the user edits it. */
  derive?: UnlessDeclared<
    T,
    'derive',
    GetterWith<Settled<InputOf<F>> | Trusted | null | undefined, unknown, TrustedData>
  >
}

type Held<Model> = Model extends { value: infer Data } ? Data : undefined

/** The data that a form is given, as `data` or in its `model`. */
export type SourceOf<T, Given, Source> = 'model' extends keyof Given
  ? UnlessDeclared<T, 'model', Held<Given['model']>, Source>
  : Source

/** A router's query, which holds only texts, and names no key. */
type Query = Readonly<Record<string, string | readonly (string | null)[] | null | undefined>>

type Model<F, Given, Data = Held<Given>> =
  IfSame<Pick<Given, keyof Given & 'value'>, { readonly value: Data }, true, false> extends true
    ? 'a writable ref'
    : Ref<unknown> & {
        value: Settled<InputOf<F, unknown, Data>> | (string extends keyof Data ? Query : never) | null | undefined
      }

type RecordOf<F, Source> = [Source] extends [null | undefined] ? Settled<InputOf<F>> : NonNullable<Source>

/** The options of a whole form that an app may have declared for itself. */
export interface RecordOptions<T, F, Given, Source> {
  /**
   * With `true`, new `data` for the same record is merged into the form, and what the user edited stays. Two records
   * are the same unless their `id`s differ; a function says otherwise.
   */
  keepEdits?: UnlessDeclared<
    T,
    'keepEdits',
    boolean | ((next: RecordOf<F, Source>, previous: RecordOf<F, Source>) => boolean)
  >
  /** A writable ref, in place of `data`. An edit writes a new copy to it, and a change to it shows in the form. */
  model?: UnlessDeclared<T, 'model', Model<F, At<Given, 'model'>>>
}

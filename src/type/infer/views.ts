import type { Field } from '../type.js'
import type { CollectionView, ResetArgument, RootView, SubmitResult, Vars, View } from '../view.js'
import type { ChangesOf, DataAt, InputOf, Submitted } from './data.js'
import type { Dotted } from './mapping.js'
import type { Infer } from './options-for.js'
import type { At, IfNever, None } from './records.js'
import type { DataIn, EntryIn, IfPrefix, PrefixesOf, TraitsOf } from './shape.js'

declare const PLACE: unique symbol

/** Where a view is: its field, and its own block prefix, such as `_task_title`. */
export interface Place<F = unknown, Own extends string = string> {
  field: F
  own: Own
}

export type PlaceOf<V> = V extends unknown ? Extract<At<V, typeof PLACE>, Place> : never

/** The own prefix of a child. The children of an unnamed form start anew. */
export type Below<Own extends string, Key, F> = string extends Own
  ? string
  : `${Own extends '_' ? '' : Own}_${At<TraitsOf<F>, 'blockName', Key> & (string | number)}`

export type EntryBelow<Own extends string> = Below<Own, 'entry', Field>

export type ViewFor<F, Own extends string> = F extends unknown
  ? 'entry' extends keyof TraitsOf<F>
    ? ListView<F, Own>
    : FieldView<F, Own>
  : never

type ChildViews<Fields, Own extends string> = {
  readonly [Key in keyof Fields]: ViewFor<Fields[Key], Below<Own, Key, Fields[Key]>>
} & {}

/** The prefixes of the built-in types that may draw several controls. */
export type WithParts = 'choice' | 'date' | 'time' | 'datetime' | 'week' | 'dateinterval'

/** Whether a field may have children that its type does not list. */
type IfOpen<F, Then, Else> = 'open' extends keyof TraitsOf<F> ? Then : IfPrefix<PrefixesOf<F>, WithParts, Then, Else>

type ChildrenOf<F, Own extends string> =
  TraitsOf<F> extends { fields: infer Fields }
    ? ChildViews<Fields, Own>
    : IfOpen<F, Readonly<Record<string, View>>, Readonly<Record<never, View>>>

type ChildOf<F, Own extends string> =
  TraitsOf<F> extends { fields: infer Fields } ? ChildViews<Fields, Own>[keyof Fields] : View

type ChoiceIn<F, Data = DataIn<F>> = 'transformer' extends keyof TraitsOf<F>
  ? unknown
  : Data extends readonly (infer Item)[]
    ? Item
    : Data

type VarsFor<F> = IfPrefix<
  PrefixesOf<F>,
  'choice',
  Vars<ChoiceIn<F>> & { readonly choices: None; readonly preferredChoices: None },
  Vars
> &
  IfPrefix<PrefixesOf<F>, 'collection_entry', { readonly index: number; readonly isNew: boolean }> &
  At<TraitsOf<F>, 'vars', unknown>

/** The view at a dotted path, or `never`. */
type Follow<F, Own extends string, Path> = Path extends ''
  ? ViewFor<F, Own>
  : Path extends `${infer Key}.${infer Rest}`
    ? Step<F, Own, Key, Rest>
    : Step<F, Own, Path, ''>

type Step<F, Own extends string, Key, Rest> = string extends Key
  ? View
  : TraitsOf<F> extends { entry: infer Entry }
    ? Key extends `${number}`
      ? Follow<Entry, EntryBelow<Own>, Rest>
      : never
    : TraitsOf<F> extends { fields: infer Fields }
      ? Key extends keyof Fields
        ? Follow<Fields[Key], Below<Own, Key, Fields[Key]>, Rest>
        : IfOpen<F, View, never>
      : IfOpen<F, View, never>

/** The paths that go one step past what is right of a path. They complete it, and name the fix for a wrong one. */
type NextPaths<F, Path, Done extends string = '', Traits = TraitsOf<F>> = Traits extends { entry: infer Entry }
  ? Path extends `${infer Key extends `${number}`}.${infer Rest}`
    ? NextPaths<Entry, Rest, `${Done}${Key}.`>
    : `${Done}0`
  : Traits extends { fields: infer Fields }
    ? Path extends `${infer Key extends keyof Fields & string}.${infer Rest}`
      ? NextPaths<Fields[Key], Rest, `${Done}${Key}.`>
      : `${Done}${keyof Fields & string}`
    : Done extends `${infer Last}.`
      ? Last
      : ''

type PathIn<F, Path> = Path extends unknown
  ? IfNever<Follow<F, string, Dotted<Path>>, NextPaths<F, Dotted<Path>>, Path>
  : never

type Typed =
  'children' | 'parent' | 'vars' | 'data' | 'get' | 'reset' | 'snapshot' | 'changes' | 'patch' | typeof Symbol.iterator

/** Data for a view. What it is inferred as lets a wider type pass, and adds no key. */
type Handed<F, Source, Given> = (InputOf<F, Source, Given> & Infer<Given, Given>) | null

interface Node<F, Own extends string, Source> extends Omit<View, Typed> {
  /** `None` keeps the place from counting when one view is assigned to another. */
  readonly [PLACE]?: Place<F, Own> | None
  readonly parent: IfPrefix<PrefixesOf<F>, 'collection_entry', CollectionView, View | null>
  readonly vars: VarsFor<F>
  /** The model value: writable and live. */
  data: DataAt<F, 'editing', Source>
  /** The view at a path, such as `'lines.0.qty'`. */
  get<Path extends string>(path: PathIn<F, Path>): Follow<F, Own, Dotted<Path>>
  /** On a form or a sub-form: the fields that are dirty, as a JSON Merge Patch. */
  readonly changes: ChangesOf<F, Source>
  // The first member cannot be called. It lets an optional sub-form, whose snapshot may be `null`, fit any other's place.
  /** Its data now as a plain copy, as a submit would give it, but unchecked. */
  readonly snapshot: (<Self extends never>(this: Self) => never) & (() => DataAt<F, 'skipped', Source>)
  /** Applies `changes`, or a snapshot, as edits. */
  patch<const Given = Source>(changes: Handed<F, Source, Given>): void
  /** Goes back to the baseline. With data, that is the new baseline. */
  reset<const Given = Source>(data?: Handed<F, Source, Given>, options?: ResetArgument): void
}

/** The view of a field or a sub-form. */
export interface FieldView<F, Own extends string = string, Source = unknown>
  extends Node<F, Own, Source>, Iterable<ChildOf<F, Own>> {
  readonly children: ChildrenOf<F, Own>
}

type EntryView<F, Own extends string> = ViewFor<EntryIn<F>, EntryBelow<Own>>

/** The view of a collection. */
export interface ListView<F, Own extends string = string, Source = unknown>
  extends
    Node<F, Own, Source>,
    Pick<CollectionView, 'canAdd' | 'canRemove' | 'remove' | 'move'>,
    Iterable<EntryView<F, Own>> {
  readonly children: readonly EntryView<F, Own>[]
  /** The entries that are submitted: all but the inactive ones and those that `deleteEmpty` drops. */
  readonly kept: readonly EntryView<F, Own>[]
  add<const Given = unknown>(data?: Handed<EntryIn<F>, unknown, Given>): EntryView<F, Own>
  insert<const Given = unknown>(index: number, data?: Handed<EntryIn<F>, unknown, Given>): EntryView<F, Own>
}

/** What the root view has beyond the others. */
export interface Submits<Data> extends Pick<RootView, 'isSubmitting' | 'submitCount' | 'toFormData'> {
  /** Validates, then calls `onSubmit`. Pass a submit button's view to act as its click does. */
  submit(button?: View): Promise<SubmitResult<Data>>
}

/** The root view of a form. */
export interface FormView<F, Own extends string = string, Source = unknown>
  extends FieldView<F, Own, Source>, Submits<Submitted<F, Source>> {}

export type RootFor<F, Own extends string, Source> = 'entry' extends keyof TraitsOf<F>
  ? ListView<F, Own, Source> & Submits<Submitted<F, Source>>
  : FormView<F, Own, Source>

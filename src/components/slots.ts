import type { IfNever } from '../type/infer/records.js'
import type { IfPrefix, PrefixesOf, TraitsOf } from '../type/infer/shape.js'
import type { Below, EntryBelow, Place, PlaceOf, Submits, ViewFor, WithParts } from '../type/infer/views.js'
import type { Field } from '../type/type.js'
import type { CollectionView, RootView, View } from '../type/view.js'
import type { BlockProps, ButtonProps, MoveProps, RootProps, WidgetProps } from './block-props.js'

type Part = 'row' | 'widget' | 'display' | 'label' | 'errors' | 'help'
type AnyPart = Part | 'rest' | 'summary' | 'root' | 'add' | 'remove' | 'move'

/** Block prefixes that occur in a form, with the view that they stand for and the parts that it has. */
interface Target<Prefix extends string = string, V = unknown, Parts extends string = string> {
  prefix: Prefix
  view: V
  parts: Parts
}

/** Where the prefixes cannot be known, every name is allowed that starts so. */
type Untold<Start extends string> =
  | Target<`${Start}${string}`, View, Exclude<AnyPart, 'add' | 'root'>>
  | Target<`${Start}${string}`, CollectionView, 'add'>
  | Target<`${Start}${string}`, RootView, 'root'>

type Letters<Text> = Text extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never

/** The prefixes of types. Unlike those of views, they do not start with `_`. */
type UntoldTypes = Untold<Letters<'abcdefghijklmnopqrstuvwxyz'>>

type PartsOf<F> =
  | Part
  | IfNever<keyof TraitsOf<F> & ('fields' | 'entry'), never, 'rest' | 'summary'>
  | IfNever<keyof TraitsOf<F> & 'entry', never, 'add'>
  | IfPrefix<PrefixesOf<F>, 'collection_entry', 'remove' | 'move', never>

type DateKey = 'year' | 'month' | 'day'
type TimeKey = 'hour' | 'minute' | 'second'
type Piece = 'choice' | 'text' | 'integer'

/** The children of the built-in types that draw several controls. */
interface Inner {
  choice: { key: 'entry'; prefix: 'checkbox' | 'radio' }
  date: { key: DateKey; prefix: Piece }
  time: { key: TimeKey; prefix: Piece }
  datetime: { key: 'date' | 'time' | `date_${DateKey}` | `time_${TimeKey}`; prefix: Piece | 'date' | 'time' }
  week: { key: 'year' | 'week'; prefix: Piece }
  dateinterval: { key: `${DateKey | TimeKey | 'week'}s` | 'invert'; prefix: Piece | 'checkbox' }
}

type OfTypes<Prefix, F, Own extends string, Parts extends string> = Prefix extends 'form'
  ? never
  : string extends Prefix
    ? UntoldTypes
    : | Target<Prefix & string, ViewFor<F, string>, Parts>
      | (Prefix extends WithParts
          ? Target<
              Inner[Prefix]['prefix'] | (string extends Own ? never : `${Own}_${Inner[Prefix]['key']}`),
              View,
              Part
            >
          : never)

type OfChildren<Traits, Own extends string> = Traits extends { open: true }
  ? UntoldTypes | (string extends Own ? never : Untold<Own extends '_' ? Own : `${Own}_`>)
  : Traits extends { entry: infer Entry }
    ? Targets<Entry, EntryBelow<Own>>
    : Traits extends { fields: infer Fields }
      ? { [Key in keyof Fields]: Targets<Fields[Key], Below<Own, Key, Fields[Key]>> }[keyof Fields]
      : never

/** A union's variants, whose fields are among its own, and the add buttons of a collection of unions. */
type OfVariants<Traits, Own extends string> = Traits extends {
  variants: { key: infer Key extends string; kinds: infer Kinds }
}
  ? { [Kind in keyof Kinds & string]: OfVariant<Kinds[Kind], Own, `${Key}_${Kind}`> }[keyof Kinds & string]
  : Traits extends { entry: Field<unknown, string, { variants: unknown }> }
    ? Target<'union_collection', CollectionView, 'add'>
    : never

type OfVariant<F, Own extends string, Key> =
  | (string extends Own ? never : Target<Below<Own, Key, Field>, ViewFor<F, Own>, PartsOf<F>>)
  | OfTypes<PrefixesOf<F>, F, Own, PartsOf<F>>
  | OfVariants<TraitsOf<F>, Own>
  | ('open' extends keyof TraitsOf<F> ? OfChildren<TraitsOf<F>, Own> : never)

/** The blocks that a type brings under names that are no prefix and part, such as `tags_chip`. */
type OwnBlocks<F> =
  TraitsOf<F> extends { ownBlocks: infer Name extends string }
    ? string extends Name
      ? never
      : Target<Exclude<Name, `${string}_${AnyPart}`>, ViewFor<F, string>, 'whole'>
    : never

type Targets<F, Own extends string, More extends string = never> = F extends unknown
  ? | (string extends Own ? Untold<'_'> : Target<Own, ViewFor<F, Own>, PartsOf<F> | More>)
    | OfTypes<PrefixesOf<F>, F, Own, PartsOf<F> | More>
    | OfChildren<TraitsOf<F>, Own>
    | OfVariants<TraitsOf<F>, Own>
    | OwnBlocks<F>
  : never

type TargetsAt<P, More extends string> = [P] extends [never]
  ? Untold<''>
  : P extends Place<infer F, infer Own>
    ? Targets<F, Own, More> | Target<'form', View, Part | 'rest' | 'summary'> | Target<'form', RootView, More>
    : never

type Slot<Props> = (props: Props) => unknown

type NameOf<T, Parts> = T extends Target ? `${T['prefix']}_${T['parts'] & Parts & string}` : never
type ViewIn<T> = T extends { view: infer V } ? V : never

/** The blocks that others hand on to by name. */
type HandedOn<Prefix> =
  | `form_widget_${'simple' | 'compound'}`
  | ('choice' extends Prefix ? `choice_widget_${'expanded' | 'collapsed' | 'multiple'}` : never)
  | ('checkbox' extends Prefix ? `checkbox_widget_${'box' | 'switch'}` : never)

type Blocks<Prefix, T> = {
  [Each in T as NameOf<Each, 'row' | 'label' | 'errors' | 'help' | 'rest' | 'summary'>]?: Slot<BlockProps<ViewIn<Each>>>
} & { [Each in T as NameOf<Each, 'widget' | 'display'>]?: Slot<WidgetProps<ViewIn<Each>>> } & {
  [Each in T as NameOf<Each, 'add' | 'remove'>]?: Slot<ButtonProps<ViewIn<Each>>>
} & {
  [Each in T as NameOf<Each, 'move'>]?: Slot<MoveProps<ViewIn<Each>>>
} & { [Each in T as NameOf<Each, 'root'>]?: Slot<RootProps<ViewIn<Each> & Submits<unknown>>> } & {
  [Name in HandedOn<Prefix>]?: Slot<WidgetProps>
} & {
  [Each in T as Each extends Target<infer Name, unknown, 'whole'> ? Name : never]?: Slot<WidgetProps<ViewIn<Each>>>
}

/** `Prefix` comes first so that the error for a wrong name lists the right prefixes. */
type SlotsWithPrefixes<Prefix, T, Own> = Blocks<Prefix, T> & Own

/** The slots named as blocks, for a view and all that it contains. `Own` holds a component's other slots. */
export type BlockSlots<V, Own, More extends string = never> = [TargetsAt<PlaceOf<V>, More>] extends [
  infer T extends Target,
]
  ? SlotsWithPrefixes<T['prefix'], T, Own>
  : never

/** The slots of a row for its own view alone. */
export interface RowSlots<V> {
  widget?: Slot<WidgetProps<V>>
  label?: Slot<BlockProps<V>>
  errors?: Slot<BlockProps<V>>
  help?: Slot<BlockProps<V>>
}

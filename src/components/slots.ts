import type { IfPrefix, PrefixesOf, TraitsOf } from '../type/infer/shape.js'
import type { Below, EntryBelow, Placed, ViewFor, WithParts } from '../type/infer/views.js'
import type { CollectionView, RootView, View } from '../type/view.js'
import type { BlockProps, MoveProps, RootProps, WidgetProps } from './block-props.js'

type Part = 'row' | 'widget' | 'label' | 'errors' | 'help'

/** A block prefix that occurs in a form, with the view that it stands for and the parts that this view has. */
interface Target<Prefix = string, V = unknown, Parts = string> {
  prefix: Prefix
  view: V
  parts: Parts
}

type PartsOf<Prefix> =
  Part | IfPrefix<Prefix, 'collection', 'add', never> | IfPrefix<Prefix, 'collection_entry', 'remove' | 'move', never>

/** The children of the built-in types that draw several controls. */
interface InnerKeys {
  choice: 'entry'
  date: DateKey
  time: TimeKey
  datetime: 'date' | 'time' | `date_${DateKey}` | `time_${TimeKey}`
  week: 'year' | 'week'
  dateinterval: `${DateKey | TimeKey | 'week'}s` | 'invert'
}
type DateKey = 'year' | 'month' | 'day'
type TimeKey = 'hour' | 'minute' | 'second'

type InnerPrefixes<Prefix> = Prefix extends 'choice'
  ? 'checkbox' | 'radio'
  : | 'choice'
    | 'text'
    | 'integer'
    | (Prefix extends 'datetime' ? 'date' | 'time' : Prefix extends 'dateinterval' ? 'checkbox' : never)

type InnerTargets<Prefix, Own extends string> = Prefix extends WithParts
  ? Target<InnerPrefixes<Prefix> | `${Own}_${InnerKeys[Prefix]}`, View, Part>
  : never

/** A prefix that cannot be known. Every name is then allowed that it could make. */
type Unknown<Prefix> = { unknown: Prefix }

type Targets<F, Own extends string, More = never, Traits = TraitsOf<F>, Prefix = PrefixesOf<F>> =
  | (string extends Own ? Unknown<'_'> : Target<Own, ViewFor<F, Own>, PartsOf<Prefix> | More>)
  | (string extends Prefix
      ? Unknown<''>
      : | Target<Exclude<Prefix, 'form'>, ViewFor<F, string>, PartsOf<Prefix> | More>
        | (string extends Own ? InnerTargets<Prefix, never> : InnerTargets<Prefix, Own>)
        | (Traits extends { parts: true }
            ? Unknown<''>
            : Traits extends { entry: infer Entry }
              ? TargetsOfEach<Entry, EntryBelow<Own>>
              : Traits extends { fields: infer Fields }
                ? { [Key in keyof Fields]: TargetsOfEach<Fields[Key], Below<Own, Key, Fields[Key]>> }[keyof Fields]
                : never))

type TargetsOfEach<F, Own extends string> = F extends unknown ? Targets<F, Own> : never

type Slot<Props> = (props: Props) => unknown

type PropsOf<Name, V extends View> = Name extends `${string}_${'widget' | 'add' | 'remove'}`
  ? WidgetProps<V>
  : Name extends `${string}_move`
    ? MoveProps<V>
    : Name extends `${string}_root`
      ? RootProps<V & RootView>
      : BlockProps<V>

type NamesOf<T> =
  T extends Target<infer Prefix extends string, infer V, infer Parts extends string>
    ? Named<`${Prefix}_${Parts}`, V>
    : never
type Named<Name, V> = Name extends string ? [Name, V] : never

/** The blocks that any form may use, and those that others hand on to by name. */
type General = Named<`form_${Part | 'root' | 'rest' | 'summary'}`, View>

type ByName<Prefix> = {
  [
    Name in
      | 'form_widget_simple'
      | 'form_widget_compound'
      | IfPrefix<Prefix, 'choice', 'choice_widget_expanded' | 'choice_widget_collapsed', never>
  ]?: Slot<WidgetProps>
}

type Known<Names extends [string, unknown]> = {
  [Each in Names as Each[0]]?: Slot<PropsOf<Each[0], Extract<Each[1], unknown> extends infer V extends View ? V : View>>
}

/** Any name that starts so and ends in a part. */
type Open<Start extends string> = {
  [Name in `${Start}${string}_${Part | 'add' | 'remove' | 'move' | 'root'}`]?: Slot<
    PropsOf<Name, Name extends `${string}_add` ? CollectionView : View>
  >
}

type SlotsFor<T> = Known<NamesOf<T> | General> &
  ByName<T extends Target ? T['prefix'] : 'choice'> &
  Open<T extends Unknown<infer Start extends string> ? Start : never>

/** The slots named as blocks, for a view and all that it contains. */
export type BlockSlots<V, More = never> = SlotsFor<
  V extends Placed<infer F, infer Own extends string>
    ? unknown extends F
      ? Unknown<''>
      : Targets<F, Own, More>
    : Unknown<''>
>

export type OwnSlots<V extends View> = {
  widget?: Slot<WidgetProps<V>>
  label?: Slot<BlockProps<V>>
  errors?: Slot<BlockProps<V>>
  help?: Slot<BlockProps<V>>
}

import type { Constraint, InGroups } from '../constraint.js'
import type { Attributes, PlainOptions, Resolved } from '../options.js'
import type { Type } from '../type.js'
import type { View } from '../view.js'
import type { DataAt, Filled, InputOf } from './data.js'
import type { EditOptions } from './edit-options.js'
import type { At, Flat, Merge, None, Settled, Without } from './records.js'
import type { EntryIn, ShapeOf, TraitsOf } from './shape.js'

/*
 * TypeScript settles a type parameter as soon as a callback's parameter needs it. So the options are inferred twice:
 * `Early` (and `Inner`, for the options of entries) lacks the callbacks and types their parameters, and `Given` is
 * whole and makes the result. `Choices` and a transformer's `Data` come from callbacks, and so are inferred apart.
 */

/** Infers from `From`, and checks nothing. The check is left to a type that can say which key is misspelt. */
export type Infer<T, From> = [T] extends [never] ? From : None

/** Inference through a mapped type also works while the object's callbacks are still untyped. */
type EachKey<Options> = { [Name in keyof Options]: Options[Name] }

export type Sketch<Early, Inner, Choices> = EachKey<Early> & {
  choices?: Choices
  entryOptions?: EachKey<Inner>
  options?: EachKey<Inner>
}

/** A call of `inGroups` is typed before the options around it are, so it knows the data from the type alone. */
type Guess<T, F = ShapeOf<T>> = 'values' extends keyof TraitsOf<F>
  ? Record<string, unknown>
  : 'entry' extends keyof TraitsOf<F>
    ? unknown[]
    : Filled<F>

export type OwnOptionsOf<T> = T extends Type<string, infer Options> ? Options : never

/** In a shape's options, `transformer` holds the data that it gives. */
export type Transformed<Given, Data> = 'transformer' extends keyof Given ? Merge<Given, { transformer: Data }> : Given

export type Untransformed<T, Given> = Filled<ShapeOf<T, Without<Given, 'transformer'>>>

interface Converter<Data, Value, Shown> {
  toView(data: Data): Shown | null | undefined
  /** A throw marks the field invalid. */
  toData(value: Value): Data | null
  /** Without it, `null` and `''` pass by both functions. */
  handlesEmpty?: boolean
}

export type ConverterFor<T, Given, Data> = Converter<
  Data,
  Untransformed<T, Given>,
  InputOf<ShapeOf<T, Without<Given, 'transformer'>>>
>

type Check<T, Data> = Constraint<Settled<Data>> | InGroups<Guess<T>>

type Input<T, Options, Data> = Settled<InputOf<ShapeOf<T, Transformed<Options, Data>>>>

/**
 * A sub-form's data in its own getters. Each key is optional, so that the data can still be cast to the app's own
 * record, which has other keys too.
 */
type OwnData<T, Options, F = ShapeOf<T>> = 'fields' extends keyof TraitsOf<F>
  ? 'transformer' extends keyof TraitsOf<F> | keyof Options
    ? unknown
    : Flat<Partial<DataAt<F, 'editing'>>>
  : unknown

/** The options of every type. Its members are worked out only where they are used. */
interface FieldOptions<Data, T, Options>
  extends PlainOptions<OwnData<T, Options>>, EditOptions<T, ShapeOf<T, Transformed<Options, Data>>> {
  /** Its data, where the form's data lacks it. */
  defaultData?: Input<T, Options, Data> | null
  /** Its data when it is empty, in place of `null`. */
  emptyData?: Input<T, Options, Data> | null
  /** Converts between the data and what its type works with. */
  transformer?:
    | ConverterFor<T, Options, Data>
    | ((options: Resolved<OwnOptionsOf<T>>, view: View) => ConverterFor<T, Options, Data>)
  /** They run in order, and stop at the first that fails. A function is not called for an empty field. */
  constraints?: Check<T, Data> | readonly Check<T, Data>[]
}

type Picker<Choice> = (keyof Choice & string) | (string & {}) | ((choice: Choice, label: string) => unknown)

/** The options of built-in types whose own type depends on the other options. */
interface Dependent<T, Options, Inner, Choices> {
  choices?: Choices
  choiceLabel?: Picker<ChoiceIn<T, Options>>
  choiceValue?: Picker<ChoiceIn<T, Options>>
  groupBy?: Picker<ChoiceIn<T, Options>>
  choiceAttr?:
    ((choice: ChoiceIn<T, Options>, label: string) => Attributes | undefined) | Readonly<Record<string, Attributes>>
  preferredChoices?: readonly ChoiceIn<T, Options>[] | ((choice: ChoiceIn<T, Options>) => boolean)
  prototypeData?: Settled<InputOf<EntryIn<ShapeOf<T, Options>>>> | null
  deleteEmpty?: boolean | ((data: Settled<DataAt<EntryIn<ShapeOf<T, Options>>, 'editing'>>) => boolean)
  entryOptions?: InnerOptions<T, Options, Inner>
  options?: InnerOptions<T, Options, Inner>
  firstOptions?: InnerOptions<T, Options, Inner>
  secondOptions?: InnerOptions<T, Options, Inner>
}

type DependentName = keyof Dependent<never, never, never, never>

/** The options that the data may depend on. Most fields have none, and so share the compiler's work. */
export type Known<T, Early, Inner, Choices> = (keyof Early & (keyof OwnOptionsOf<T> | 'transformer') extends
  'min' | 'max'
  ? None
  : {
      [Name in keyof Early as Exclude<Name, 'choices'>]: Name extends 'entryOptions' | 'options'
        ? Omit<Inner, 'transformer'>
        : Early[Name]
    }) &
  (unknown extends Choices ? unknown : { choices: Choices })

/** The autocomplete's `resolve`. For any other type, an option of that name is the app's own. */
type Resolving<T, Options> =
  T extends Type<string, unknown, infer Data>
    ? 'searches' extends keyof Data
      ? { resolve?: (data: ChoiceIn<T, Options>, context: { signal: AbortSignal }) => unknown }
      : unknown
    : never

type DefaultsOf<T> = T extends Type<string, unknown, unknown, infer Defaults> ? Defaults : never

type InnerType<Options> = At<Options, 'entryType', At<Options, 'type', Type<'form' | 'text', unknown, string>>>

type ChoiceIn<T, Options> =
  T extends Type<infer Prefix, unknown, infer Data, infer Defaults>
    ? Filled<
        ShapeOf<
          Type<Prefix, unknown, Data, Omit<Defaults, 'transformer'>>,
          Merge<Omit<Options, 'transformer'>, { multiple: false }>
        >
      >
    : never

type InnerOptions<Outer, Options, Inner> =
  InnerType<Merge<DefaultsOf<Outer>, Options>> extends infer T extends Type
    ? OptionsFor<T, Inner, None, At<Inner, 'choices', unknown>, Untransformed<T, Inner>>
    : never

type Own<Options> = {
  [Name in keyof Options as Exclude<Name, Exclude<DependentName, 'choices'>>]?: Options[Name] | undefined
}

/** All that a field of a type may be given. */
export type OptionsFor<T, Early, Inner, Choices, Data> = FieldOptions<Data, T, Known<T, Early, Inner, Choices>> &
  OwnPart<T> &
  Resolving<T, Known<T, Early, Inner, Choices>> &
  Pick<Dependent<T, Known<T, Early, Inner, Choices>, Inner, Choices>, keyof OwnOptionsOf<T> & DependentName>

type OwnPart<T> = T extends Type<string, infer Options> ? (unknown extends Options ? unknown : Own<Options>) : never

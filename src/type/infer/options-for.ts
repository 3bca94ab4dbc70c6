import type { Constraint, InGroups } from '../constraint.js'
import type { Attributes, PlainOptions, Resolved } from '../options.js'
import type { Type } from '../type.js'
import type { View } from '../view.js'
import type { DataAt, Filled, InputOf } from './data.js'
import type { At, Merge, None, Settled } from './records.js'
import type { ShapeOf, TraitsOf } from './shape.js'

/*
 * TypeScript settles a type parameter as soon as a callback's parameter needs it. So the options are inferred twice:
 * `Early` (and `Inner`, for the options of entries) lacks the callbacks and types their parameters, and `Given` is
 * whole and makes the result. `Choices` and a transformer's `Data` come from callbacks, and so are inferred apart.
 */

/** Infers from `From`, and checks nothing. The check is left to a type that can say which key is misspelt. */
export type Infer<T, From> = [T] extends [never] ? From : None

/** Inference through a mapped type also works while the object's callbacks are still untyped. */
type EachKey<Options> = { [Name in keyof Options]: Options[Name] }

export type Sketch<T, Early, Inner, Choices> = EachKey<Early> & {
  choices?: Choices
  entryOptions?: EachKey<Inner>
  options?: EachKey<Inner>
  constraints?: InGroups<Guess<T>> | readonly InGroups<Guess<T>>[]
}

/** A call of `inGroups` is typed before the options around it are, so it knows the data from the type alone. */
type Guess<T, F = ShapeOf<T>> = 'entry' extends keyof TraitsOf<F> ? unknown[] : Filled<F>

export type OwnOptionsOf<T> = T extends Type<string, infer Options> ? Options : never

/** In a shape's options, `transformer` holds the data that it gives. */
export type Transformed<Given, Data> = 'transformer' extends keyof Given ? Merge<Given, { transformer: Data }> : Given

export type Untransformed<T, Given> = Filled<ShapeOf<T, Omit<Given, 'transformer'>>>

export interface Converter<Data, Value, Shown> {
  toView(data: Data): Shown | null | undefined
  /** A throw marks the field invalid. */
  toData(value: Value): Data | null
  /** Without it, `null` and `''` pass by both functions. */
  handlesEmpty?: boolean
}

export type ConverterFor<T, Given, Data> = Converter<
  Data,
  Untransformed<T, Given>,
  InputOf<ShapeOf<T, Omit<Given, 'transformer'>>>
>

/** The options of every type. */
export interface FieldOptions<Data, Input, Conversion> extends PlainOptions {
  /** Its data, where the form's data lacks it. */
  defaultData?: Input | null
  /** Its data when it is empty, in place of `null`. */
  emptyData?: Input | null
  transformer?: Conversion
  /** They run in order, and stop at the first that fails. A function is not called for an empty field. */
  constraints?: Constraint<Data> | readonly Constraint<Data>[]
}

type Picker<Choice> = (keyof Choice & string) | (string & {}) | ((choice: Choice, label: string) => unknown)

/** The options of built-in types whose own type depends on the other options. */
interface Dependent<Choices, Choice, Entry, InnerOptions> {
  choices?: Choices
  choiceLabel?: Picker<Choice>
  choiceValue?: Picker<Choice>
  groupBy?: Picker<Choice>
  choiceAttr?: ((choice: Choice, label: string) => Attributes | undefined) | Readonly<Record<string, Attributes>>
  preferredChoices?: readonly Choice[] | ((choice: Choice) => boolean)
  prototypeData?: InputOf<Entry> | null
  deleteEmpty?: boolean | ((data: DataAt<Entry, 'editing'>) => boolean)
  entryOptions?: InnerOptions
  options?: InnerOptions
  firstOptions?: InnerOptions
  secondOptions?: InnerOptions
}

type DependentName = keyof Dependent<never, never, never, never>

export type Known<Early, Inner, Choices> = {
  [Name in keyof Early as Exclude<Name, 'choices'>]: Name extends 'entryOptions' | 'options'
    ? Omit<Inner, 'transformer'>
    : Early[Name]
} & (unknown extends Choices ? unknown : { choices: Choices })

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

type InnerOptionsFor<T, Inner> = T extends Type
  ? OptionsFor<T, Inner, None, At<Inner, 'choices', unknown>, Untransformed<T, Inner>>
  : never

type Loose<Options> = {
  [Name in keyof Options as Exclude<Name, Exclude<DependentName, 'choices'>>]?: Options[Name] | undefined
}

/** All that a field of a type may be given. */
export type OptionsFor<T, Early, Inner, Choices, Data, Options = Known<Early, Inner, Choices>> = FieldOptions<
  Settled<Data>,
  InputOf<ShapeOf<T, Transformed<Options, Data>>>,
  ConverterFor<T, Options, Data> | ((options: Resolved<OwnOptionsOf<T>>, view: View) => ConverterFor<T, Options, Data>)
> &
  OwnPart<T, Loose<OwnOptionsOf<T>>> &
  Pick<
    Dependent<
      Choices,
      ChoiceIn<T, Options>,
      At<TraitsOf<ShapeOf<T, Options>>, 'entry'>,
      InnerOptionsFor<InnerType<Merge<DefaultsOf<T>, Early>>, Inner>
    >,
    keyof OwnOptionsOf<T> & DependentName
  >

type OwnPart<T, Options> = T extends unknown ? Options : never

import type { CommonOptions } from '../options.js'
import type { DataByOptions, Field, Type } from '../type.js'
import type { DescribedTraits, IsDescribed } from './described.js'
import type { Filled } from './data.js'
import type { At, Flat, IfNever, IsUnion, KeysOf, Merge, None, Settled } from './records.js'

export type DataIn<F> = F extends Field<infer Data> ? Data : never
export type PrefixesOf<F> = F extends Field<unknown, infer Prefix> ? Prefix : never
export type TraitsOf<F> = F extends Field<unknown, string, infer Traits> ? Traits : never
export type EntryIn<F> = At<TraitsOf<F>, 'entry'>

/** Whether a union of prefixes names one of these. A prefix that is only known to be a string does not. */
export type IfPrefix<Prefix, Wanted, Then, Else = unknown> = IfNever<Extract<Prefix, Wanted>, Else, Then>

/** The options that no shape depends on. */
type Idle = Exclude<keyof CommonOptions, keyof Neutral | 'blockPrefix'> | 'min' | 'max'

/** A type under the given options, reduced to what its data, its views and its blocks depend on. */
export type ShapeOf<T, Given = None> =
  T extends Type<infer Prefix, unknown, infer Data, infer Defaults>
    ? Shape<Prefix, Data, Defaults, Merge<Defaults, keyof Given extends Idle ? None : Given>>
    : never

/** The shape of whatever `fields` may hold. */
export type AsField<Given> = Given extends Type ? ShapeOf<Given> : Given extends Field ? Given : never

type Shape<Prefix extends string, Data, Defaults, Options> = Settled<
  Field<
    'transformer' extends keyof Options
      ? Options['transformer']
      : Extract<Prefix, 'repeated'> extends never
        ? Resolve<Data, Options>
        : Filled<Inner<Options>>,
    Prefix | AsPrefix<At<Options, 'blockPrefix'>>,
    Flat<
      Bearing<Options> &
        Pick<
          Defaults,
          keyof Defaults & ('fields' | 'variants' | 'takesAnything' | 'vars' | 'ownBlocks' | 'open' | 'output')
        > &
        DescribedTraits<Data> &
        (string extends Prefix ? Open<Defaults> : unknown) &
        (Extract<Prefix, 'collection'> extends never
          ? unknown
          : Entries<Defaults, ShapeOf<At<Options, 'entryType'>, At<Options, 'entryOptions', None>>>) &
        (Extract<Prefix, 'repeated'> extends never ? unknown : Pair<Options>)
    >
  >
>

/** Of a type that is annotated loosely, nothing says what children it has. */
type Open<Defaults> = unknown extends Defaults ? { open: true } : unknown

/** Plain `string` would swallow the other prefixes of a union. */
export type AsPrefix<Name> = Name extends string ? (string extends Name ? string & {} : Name) : never

/** `choices: []` says nothing of the data, and `never` would make the field a button. */
type Inhabited<Data> = [Data] extends [never] ? unknown : [Data] extends [never[]] ? unknown[] : Data

type Resolve<Data, Options> = Data extends DataByOptions
  ? Inhabited<(Data & { options: Options })['value']>
  : IsDescribed<Data> extends true
    ? object
    : Data

type Entry<F> =
  F extends Field<infer Data, infer Prefix, infer Traits> ? Field<Data, Prefix | 'collection_entry', Traits> : never

/** The entries of a map are rows, each with a key and one of its `values`. */
type Entries<Defaults, F> = Defaults extends { keyedRows: true }
  ? {
      values: F
      entry: Entry<
        Field<object, 'form' | 'map_entry', { fields: { key: Field<string, 'form' | 'text' | 'map_key'>; value: F } }>
      >
    }
  : { entry: Entry<F> }

type Inner<Options> = ShapeOf<At<Options, 'type', Type<'form' | 'text', unknown, string>>, At<Options, 'options', None>>

type Pair<Options> = {
  transformer: true
  fields: {
    [Key in (At<Options, 'firstName', 'first'> | At<Options, 'secondName', 'second'>) & string]: Inner<Options>
  }
}

/** The options that leave a trait, unless they have this value. A ref or a getter counts as `boolean`. */
export interface Neutral {
  required: true
  disabled: false
  when: true
  mapped: true
  inheritData: false
  validate: true
  propertyPath: undefined
  blockName: undefined
  emptyData: null
  transformer: undefined
}

type Bearing<Options> = {
  -readonly [
    Name in keyof Options & keyof Neutral as [Options[Name]] extends [Neutral[Name] | undefined] ? never : Name
  ]: Name extends 'transformer'
    ? true
    : Neutral[Name] extends boolean
      ? [Options[Name]] extends [boolean]
        ? Options[Name]
        : boolean
      : Options[Name]
}

/** The shapes of a record of fields. One that may be missing is as good as one with `when`. */
export type ShapesOf<Fields, All = true extends IsUnion<Fields> ? United<Fields> : Fields> = {
  -readonly [Key in keyof All as IfNever<NonNullable<All[Key]>, never, Key extends number ? `${Key}` : Key>]-?: [
    All[Key],
  ] extends [object]
    ? AsField<All[Key]>
    : WithTraits<AsField<All[Key]>, { when: boolean }>
}

type United<Union> = { [Key in KeysOf<Union>]: ValueOf<Union, Key> }

type ValueOf<Union, Key> = Union extends unknown ? At<Union, Key, undefined> : never

export type WithTraits<F, More> =
  F extends Field<infer Data, infer Prefix, infer Traits> ? Field<Data, Prefix, Merge<Traits, More>> : never

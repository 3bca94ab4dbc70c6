import type { Field } from '../type.js'
import type { At, KeysOf } from './records.js'
import type { TraitsOf, WithTraits } from './shape.js'

export type Dotted<Path> = Path extends `${infer Before}[${infer Key}]${infer After}`
  ? Dotted<Before extends '' ? `${Key}${After}` : `${Before}.${Key}${After}`>
  : Path

/** Stands for a dot that is part of a key, while a path is one text. */
type KeptDot = '\0'

type Swap<Text, From extends string, To extends string> = Text extends `${infer Before}${From}${infer After}`
  ? `${Before}${To}${Swap<After, From, To>}`
  : Text

type PathText<Path> = Path extends readonly [infer Key extends string, ...infer Rest]
  ? `${Swap<Key, '.', KeptDot>}${Rest extends [] ? '' : `.${PathText<Rest> & string}`}`
  : Dotted<Path>

/** Whether a field's key is in its parent's data. */
export type Presence<F> =
  F extends Field<infer Data, string, infer Traits>
    ? [Data] extends [never]
      ? 'never'
      : keyof Traits & ('when' | 'mapped') extends never
        ? 'always'
        : Traits extends { mapped: false }
          ? 'never'
          : 'sometimes'
    : never

type Mapped<Fields> = { [Key in keyof Fields as Presence<Fields[Key]> extends 'never' ? never : Key]: Fields[Key] }

/** The fields that hold data, under the keys that they have in it. */
export type ByDataKey<Fields> = KeysOf<TraitsOf<Fields[keyof Fields]>> & ('propertyPath' | 'inheritData') extends never
  ? Mapped<Fields>
  : Gathered<Bindings<Mapped<Fields>, unknown>>

/** Pairs of a path in the data and a field. A sub-form with `inheritData` hands its conditions down to its fields. */
type Bindings<Fields, Handed> = { [Key in keyof Fields]: Binding<WithTraits<Fields[Key], Handed>, Key> }[keyof Fields]

type Binding<F, Key> =
  TraitsOf<F> extends { inheritData: true; fields: infer Fields }
    ? Bindings<Mapped<Fields>, Pick<TraitsOf<F>, keyof TraitsOf<F> & ('when' | 'required' | 'disabled')>>
    : [PathText<At<TraitsOf<F>, 'propertyPath', Key>>, Arrived<F>]

type Gathered<All> = {
  [
    Each in All as Each extends [infer Path, unknown]
      ? Path extends `${infer Key}.${string}`
        ? Swap<Key, KeptDot, '.'>
        : Swap<Path, KeptDot, '.'> & PropertyKey
      : never
  ]:
    | (Each extends [infer Path, infer F] ? (Path extends `${string}.${string}` ? never : F) : never)
    | Nested<Each extends [`${string}.${infer Rest}`, infer F] ? [Rest, F] : never>
}

/** The object that longer paths lead through, as if it were a sub-form. */
type Nested<All> = [All] extends [never] ? never : Field<object, 'form', { fields: Gathered<All> }>

type Arrived<F> =
  F extends Field<infer Data, infer Prefix, infer Traits> ? Field<Data, Prefix, Omit<Traits, 'propertyPath'>> : never

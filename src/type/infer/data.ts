import type { Field } from '../type.js'
import type { At, Flat, IfNever, IfSame, Widen } from './records.js'
import type { DataIn, IfPrefix, PrefixesOf, TraitsOf } from './shape.js'

/** While editing, all may be empty. A submit has checked what is required. Inside what it skipped, it has not. */
export type Stage = 'editing' | 'checked' | 'skipped'

type Has<F, Trait> = Trait extends keyof TraitsOf<F> ? true : false

/** A field's data at a stage. `Source` is the data that it was given, whose other keys pass through. */
export type DataAt<F, Now extends Stage, Source = unknown> =
  F extends Field<infer Data, infer Prefix, infer Traits>
    ? Traits extends { transformer: true }
      ? Data | Empty<Data, Traits, Now>
      : Traits extends { entry: infer Entry }
        ? | DataAt<Entry, Traits extends { disabled: boolean } ? Skip<Now> : Now, ItemOf<Source>>[]
          | Absent<Traits, Now, Extract<Source, null>>
        : Traits extends { fields: infer Fields }
          ? Group<Fields, Within<Traits, Now>, Source> | Absent<Traits, Now, null>
          : [Data] extends [readonly unknown[]]
            ? Data
            : IfPrefix<
                Prefix,
                'checkbox',
                Data,
                Data | IfPrefix<Prefix, 'hidden', Extract<Source, number>, never> | Empty<Data, Traits, Now>
              >
    : never

/** An entry that was added has none of the other keys. */
type ItemOf<Source> = Present<Source> extends readonly (infer Item)[] ? Item | undefined : unknown

type Present<Source> = IfNever<NonNullable<Source>, unknown, NonNullable<Source>>

type SourceAt<Source, Key> = At<Present<Source>, Key, unknown> | Extract<Source, null | undefined>

type Skip<Now extends Stage> = Now extends 'checked' ? 'skipped' : Now

type Within<Traits, Now extends Stage> = Traits extends { required: boolean } | { disabled: boolean } ? Skip<Now> : Now

type Absent<Traits, Now, Value> = Now extends 'editing' ? never : Traits extends { required: boolean } ? Value : never

type Empty<Data, Traits, Now extends Stage> = [Data] extends [never]
  ? never
  : Within<Traits, Now> extends 'checked'
    ? never
    : Traits extends { emptyData: infer Value }
      ? Exclude<Value, Data | readonly []>
      : null

/** What a function constraint and a transformer get: they never see an empty field. */
export type Filled<F> = F extends unknown
  ? Has<F, 'transformer'> extends true
    ? DataIn<F>
    : true extends Has<F, 'fields' | 'entry'>
      ? DataAt<F, 'editing'>
      : DataIn<F>
  : never

/** One place in an object of fields: the keys that lead to it, and the field that holds it. */
interface Binding {
  key: PropertyKey
  rest: string
  field: unknown
  optional: boolean
  skipped: boolean
}

type Dotted<Path> = Path extends `${infer Before}[${infer Key}]${infer After}`
  ? Dotted<Before extends '' ? `${Key}${After}` : `${Before}.${Key}${After}`>
  : Path

export type { Dotted }

type Bind<Path, F, Optional, Skipped> = Path extends `${infer Key}.${infer Rest}`
  ? { key: Key; rest: Rest; field: F; optional: Optional; skipped: Skipped }
  : { key: Path; rest: ''; field: F; optional: Optional; skipped: Skipped }

type Or<A, B> = A extends true ? true : B

type BindingsOf<Fields, Optional = false, Skipped = false> = {
  [Key in keyof Fields]: BindingOf<Fields[Key], Key, Or<Optional, Has<Fields[Key], 'when'>>, Skipped>
}[keyof Fields]

type BindingOf<F, Key, Optional, Skipped, Traits = TraitsOf<F>> = [DataIn<F>] extends [never]
  ? never
  : Traits extends { mapped: false }
    ? never
    : Traits extends { inheritData: true; fields: infer Fields }
      ? BindingsOf<Fields, Optional, Or<Skipped, Within<Traits, 'checked'> extends 'checked' ? false : true>>
      : Bind<Dotted<At<Traits, 'propertyPath', Key>>, F, Or<Optional, Has<F, 'mapped'>>, Skipped>

/** Looks past the first key of a `propertyPath`. */
type Deeper<B> = B extends Binding
  ? B['rest'] extends ''
    ? never
    : Bind<B['rest'], B['field'], B['optional'], B['skipped']>
  : never

type Always<B> = B extends { optional: false; key: infer Key } ? Key : never

type ValueAt<B, Now extends Stage, Source> =
  | (B extends Binding & { rest: '' } ? DataAt<B['field'], B['skipped'] extends true ? Skip<Now> : Now, Source> : never)
  | ([Deeper<B>] extends [never] ? never : Bound<Deeper<B>, Now, Source>)

type Bound<B, Now extends Stage, Source, ByKey = Keyed<B>, Sure = Always<B>> = Flat<
  Extras<Source, keyof ByKey> & {
    [Key in keyof ByKey as Key & Sure]: ValueAt<ByKey[Key], Now, SourceAt<Source, Key>>
  } & {
    [Key in keyof ByKey as Exclude<Key, Sure>]?: ValueAt<ByKey[Key], Now, SourceAt<Source, Key>>
  }
>

type Keyed<B> = { [Each in B as Each extends Binding ? Each['key'] : never]: Each }

type Group<Fields, Now extends Stage, Source> = Bound<BindingsOf<Fields>, Now, Source>

type Extras<Source, Taken extends PropertyKey, Others = Unfrozen<Omit<Present<Source>, Taken>>> =
  unknown extends Present<Source> ? unknown : IfNever<Extract<Source, null | undefined>, Others, Partial<Others>>

/** Data that is written in the call is inferred as constant, but its `id: 7` stands for any number. */
type Unfrozen<Data> = IfSame<
  Flat<Data>,
  Flat<Readonly<Data>>,
  { -readonly [Key in keyof Data]: Widen<Data[Key]> },
  Data
>

/** The data that a field may be given: any of it may be missing or null. */
export type InputOf<F, Source = unknown> =
  F extends Field<infer Data, infer Prefix, infer Traits>
    ? Traits extends { transformer: true }
      ? Frozen<Data>
      : Traits extends { entry: infer Entry }
        ? readonly (InputOf<Entry, ItemOf<Source>> | null)[]
        : Traits extends { fields: infer Fields }
          ? Input<BindingsOf<Fields>, Source>
          : Frozen<Data> | IfPrefix<Prefix, 'hidden', number, never>
    : never

type Frozen<Data> = Data extends (infer Item)[] ? readonly Item[] : Data

type InputAt<B, Source> =
  | (B extends Binding & { rest: '' } ? InputOf<B['field'], Source> : never)
  | ([Deeper<B>] extends [never] ? never : Input<Deeper<B>, Source>)

type Input<B, Source, ByKey = Keyed<B>> = Flat<
  { [Key in keyof ByKey]?: InputAt<ByKey[Key], SourceAt<Source, Key>> | null | undefined } & Partial<
    Omit<Extras<Source, never> & { id: unknown }, keyof ByKey>
  >
>

/** Whether a button in it submits without checking. */
type SkipsChecks<F, Traits = TraitsOf<F>> = Traits extends { open: true }
  ? never
  : Traits extends { validate: boolean }
    ? IfPrefix<PrefixesOf<F>, 'submit', true, never>
    : Traits extends { entry: infer Entry }
      ? SkipsChecks<Entry>
      : Traits extends { fields: infer Fields }
        ? { [Key in keyof Fields]: SkipsChecks<Fields[Key]> }[keyof Fields]
        : never

/** What `onSubmit` gets. */
export type Submitted<F, Source = unknown> = DataAt<F, true extends SkipsChecks<F> ? 'skipped' : 'checked', Source>

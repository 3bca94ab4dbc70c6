import type { Field } from '../type.js'
import type { ByDataKey, Presence } from './mapping.js'
import type { At, Flat, IfNever, IfSame, Widen } from './records.js'
import type { DataIn, IfPrefix, PrefixesOf, TraitsOf } from './shape.js'
import type { FieldSets, SourceFor } from './variants.js'

/** While editing, all may be empty. A submit has checked what is required. Inside what it skipped, it has not. */
type Stage = 'editing' | 'checked' | 'skipped'

type Has<F, Trait> = Trait extends keyof TraitsOf<F> ? true : false

/** A field's data at a stage. `Source` is the data that it was given, whose other keys pass through. */
export type DataAt<F, Now extends Stage, Source = unknown> =
  F extends Field<infer Data, infer Prefix, infer Traits>
    ? [Now, Traits] extends ['checked', { output: infer Output }]
      ? Output | Absent<Traits, Now, null>
      : Traits extends { transformer: true }
        ? Data | Empty<Data, Traits, Now>
        : Traits extends { values: infer Value }
          ? | Record<string, DataAt<Value, Traits extends { disabled: boolean } ? Skip<Now> : Now>>
            | (Now extends 'editing' ? never : Extract<Source, null>)
          : Traits extends { entry: infer Entry }
            ? | DataAt<Entry, Traits extends { disabled: boolean } ? Skip<Now> : Now, ItemOf<Source>>[]
              | Absent<Traits, Now, Extract<Source, null>>
            : Traits extends { fields: infer Fields }
              ? | (Traits extends { variants: unknown }
                    ? OneOf<Traits, Within<Traits, Now>, Source>
                    : Group<Fields, Within<Traits, Now>, Source>)
                | Absent<Traits, Now, null>
              : [Data] extends [readonly unknown[]]
                ? IfNever<Stored<Prefix, ItemOf<Source>>, Data, (Data[number] | Stored<Prefix, ItemOf<Source>>)[]>
                : IfPrefix<
                    Prefix,
                    'checkbox',
                    Data,
                    | Data
                    | IfPrefix<Prefix, 'hidden', Extract<Source, number>, Stored<Prefix, Source>>
                    | Empty<Data, Traits, Now>
                  >
    : never

/** A file field keeps a stored file, which is a URL or a record, until a file is chosen. */
type Stored<Prefix, Source> = unknown extends Source ? never : IfPrefix<Prefix, 'file', StoredFile<Source>, never>

type StoredFile<Source> = Source extends string
  ? string
  : Source extends Blob
    ? never
    : Source extends { url: string } | { name: string }
      ? Unfrozen<Source>
      : never

/** An entry that was added has none of the other keys. */
type ItemOf<Source> = Present<Source> extends readonly (infer Item)[] ? Item | undefined : unknown

type Present<Source> = IfNever<NonNullable<Source>, unknown, NonNullable<Source>>

type SourceAt<Source, Key> = unknown extends Source
  ? unknown
  : At<Present<Source>, Key, unknown> | Extract<Source, null | undefined>

type Skip<Now extends Stage> = Now extends 'checked' ? 'skipped' : Now

type Within<Traits, Now extends Stage> = Traits extends { required: boolean } | { disabled: boolean } ? Skip<Now> : Now

/** A sub-form with `mayBeAbsent` may have no fields until it is added, so it has no object even while it is edited. */
type Absent<Traits, Now, Value> = Traits extends (Now extends 'editing' ? { mayBeAbsent: true } : { required: boolean })
  ? Value
  : never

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

type Group<Fields, Now extends Stage, Source, Keyed = ByDataKey<Fields>> = Flat<
  Extras<Source, keyof Keyed> & {
    [Key in keyof Keyed as Presence<Keyed[Key]> extends 'always' ? Key : never]: DataAt<
      Keyed[Key],
      Now,
      SourceAt<Source, Key>
    >
  } & {
    [Key in keyof Keyed as 'sometimes' extends Presence<Keyed[Key]> ? Key : never]?: DataAt<
      Keyed[Key],
      Now,
      SourceAt<Source, Key>
    >
  }
>

/** A union's data. Its kind is `null` until one is chosen. */
type OneOf<
  Traits,
  Now extends Stage,
  Source,
  Sets = FieldSets<Traits, Now extends 'checked' ? false : true>,
> = Sets extends unknown ? Group<Sets, Now, SourceFor<Traits, Sets, Source>> : never

type Extras<Source, Taken extends PropertyKey> =
  unknown extends Present<Source>
    ? unknown
    : Extract<Source, null | undefined> extends never
      ? Unfrozen<Omit<Source, Taken>>
      : Partial<Unfrozen<Omit<Present<Source>, Taken>>>

/** Data that is written in the call is inferred as constant, but its `id: 7` stands for any number. */
type Unfrozen<Data> = IfSame<
  Flat<Data>,
  Flat<Readonly<Data>>,
  { -readonly [Key in keyof Data]: Widen<Data[Key]> },
  Data
>

/** The data that a field may be given: any of it may be missing or null. `Given` is what is being handed over. */
export type InputOf<F, Source = unknown, Given = Source> =
  F extends Field<infer Data, infer Prefix, infer Traits>
    ? Traits extends { transformer: true }
      ? Frozen<Data>
      : Traits extends { values: infer Value }
        ? Readonly<Record<string, InputOf<Value> | null>>
        : Traits extends { entry: infer Entry }
          ? readonly (InputOf<Entry, ItemOf<Source>, ItemOf<Given>> | null)[]
          : Traits extends { fields: infer Fields }
            ? Traits extends { variants: unknown }
              ? InputOfOne<Traits, Source, Given>
              : Input<ByDataKey<Fields>, Source, Given>
            : Traits extends { takesAnything: true }
              ? unknown
              : Loadable<Data, Prefix, Given> | IfPrefix<Prefix, 'hidden', number, never>
    : never

type Loadable<Data, Prefix, Given> = Data extends (infer Item)[]
  ? readonly Loadable<Item, Prefix, ItemOf<Given>>[]
  : Data | Stored<Prefix, Given> | Wider<Data, Given>

/** An API that says `string` may well hold one of a choice's values. A literal is still checked. */
type Wider<Data, Given> = unknown extends Given
  ? never
  : Data extends string
    ? Extract<string, Given>
    : Data extends number
      ? Extract<number, Given>
      : never

type Frozen<Data> = Data extends (infer Item)[] ? readonly Item[] : Data

type Input<Keyed, Source, Given> = Flat<
  {
    [Key in keyof Keyed]?: InputOf<Keyed[Key], SourceAt<Source, Key>, SourceAt<Given, Key>> | null | undefined
  } & Partial<Extras<Source, keyof Keyed> & Omit<{ id: unknown }, keyof Keyed | keyof Present<Source>>>
>

type InputOfOne<Traits, Source, Given, Sets = FieldSets<Traits, false>> = Sets extends unknown
  ? Input<ByDataKey<Sets>, SourceFor<Traits, Sets, Source>, SourceFor<Traits, Sets, Given>>
  : never

/** The fields that are dirty, as a JSON Merge Patch: sub-forms nest, all else is whole, and `null` empties a key. */
export type ChangesOf<F, Source, Whole = unknown, Traits = TraitsOf<F>> = Traits extends { transformer: true }
  ? Whole
  : Traits extends { values: infer Value }
    ? Record<string, ChangesOf<Value, unknown, DataAt<Value, 'skipped'>> | null>
    : Traits extends { fields: infer Fields }
      ? Changes<ByDataKey<Fields>, Source>
      : Whole

type Changes<Keyed, Source> = Flat<{
  [Key in keyof Keyed]?: ChangesOf<
    Keyed[Key],
    SourceAt<Source, Key>,
    DataAt<Keyed[Key], 'skipped', SourceAt<Source, Key>>
  > | null
}>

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

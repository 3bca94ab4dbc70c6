import type { Field, Type } from '../type.js'
import type { At, Flat, IfNever, KeysOf, None } from './records.js'
import type { AsField, TraitsOf } from './shape.js'

/*
 * A union's `fields` trait has its choice and the fields of all its variants, so its views and slots are a sub-form's.
 * Its data is told apart by the `variants` trait.
 */

/** The variants of a union, by kind, and the key that holds the kind. */
interface Variants<Key extends string = string, Kinds = unknown> {
  key: Key
  kinds: Kinds
}

type FieldsIn<F> = F extends unknown ? At<TraitsOf<F>, 'fields', None> : never

type FieldAt<Fields, Key> = Fields extends unknown ? At<Fields, Key> : never

type Kinds<Given> = { -readonly [Kind in keyof Given as `${Kind & (string | number)}`]: AsField<Given[Kind]> }

/** The defaults of the type that `unionType` makes. */
export type UnionDefaults<
  Key extends string,
  Given extends Readonly<Record<string, Type | Field>>,
  All = FieldsIn<AsField<Given[keyof Given]>>,
> = {
  name: 'union'
  fields: {
    [Name in Key | KeysOf<All>]: Name extends Key ? Field<keyof Kinds<Given>, 'form' | 'choice'> : FieldAt<All, Name>
  }
  variants: { key: Key; kinds: Flat<Kinds<Given>> }
}

/** A choice that holds one kind, and is never empty. */
type Chosen<Key extends string, Kind> = { [Name in Key]: Field<Kind, 'form' | 'choice', { emptyData: Kind }> }

type Common<Fields, Key extends string, Kinds> = Omit<Fields, Key | KeysOf<FieldsIn<Kinds[keyof Kinds]>>>

/** The sets of fields that a sub-form may have: one for each kind, and with `Unchosen`, one for no kind yet. */
export type FieldSets<Traits, Unchosen extends boolean, Fields = At<Traits, 'fields', None>> = Traits extends {
  variants: Variants<infer Key, infer Kinds>
}
  ? | {
        [Kind in keyof Kinds]: Joined<
          Chosen<Key, Kind> & Common<Fields, Key, Kinds>,
          FieldSets<TraitsOf<Kinds[Kind]>, Unchosen>
        >
      }[keyof Kinds]
    | (Unchosen extends true ? Flat<Chosen<Key, null> & Common<Fields, Key, Kinds>> : never)
  : Fields

type Joined<Own, Sets> = Sets extends unknown ? Flat<Own & Omit<Sets, keyof Own>> : never

type OfKind<Source, Key extends string, Kind> = Source extends { readonly [Name in Key]?: infer Given }
  ? Kind extends Given
    ? Source
    : never
  : never

/** The part of the given data whose other keys pass through to one set of fields. */
export type SourceFor<Traits, Fields, Source> = Traits extends { variants: Variants<infer Key> }
  ? At<Fields, Key> extends Field<infer Kind>
    ? IfNever<OfKind<Source, Key, Kind>, unknown, OfKind<Source, Key, Kind> | Extract<Source, null | undefined>>
    : never
  : Source

import type { DefinedType } from '../../type/infer/definition.js'
import type { At, KeysOf, Settled } from '../../type/infer/records.js'
import type { DataIn, PrefixesOf, TraitsOf } from '../../type/infer/shape.js'
import type { Field } from '../../type/type.js'

/** A schema may contain itself, so fields are listed to this depth. Below it, any path and slot is let in. */
type MaxDepth = 5

type ValueAt<Data, Key> = Data extends unknown ? At<Data, Key, undefined> : never

/** The fields of an object. Those of a union are its variants' together. */
type FieldsFor<Data, Depth extends unknown[]> = {
  [Key in KeysOf<Data> as `${Key & (string | number)}`]: FieldFor<ValueAt<Data, Key>, [...Depth, 0]>
}

type IsOptional<Data> = [Extract<Data, null | undefined>] extends [never] ? false : true

/** Which type is guessed is not known here, so a field's prefix is any string. */
type FieldFor<Data, Depth extends unknown[], Filled = NonNullable<Data>> = unknown extends Data
  ? Field<unknown, string, { open: true }>
  : [Filled] extends [boolean]
    ? Field<boolean, null extends Data ? string : 'checkbox' | (string & {}), unknown>
    : [Filled] extends [Date | Blob]
      ? Field<Filled, string, unknown>
      : [Filled] extends [object]
        ? Depth['length'] extends MaxDepth
          ? Field<Filled, string, { open: true }>
          : CompoundFor<Filled, Depth, IsOptional<Data>>
        : Field<Filled, string, unknown>

/** The values of an enum. An array of those is one multiple choice. */
type IsListed<Item> = [Item] extends [Blob]
  ? true
  : [Item] extends [string | number]
    ? string extends Item
      ? false
      : number extends Item
        ? false
        : true
    : false

type CompoundFor<Data, Depth extends unknown[], Optional> = [Data] extends [readonly (infer Item)[]]
  ? number extends Data['length']
    ? IsListed<Item> extends true
      ? Field<Item[], string, { open: true }>
      : Field<unknown[], 'collection' | (string & {}), { entry: EntryFor<Item, Depth> }>
    : Field<Data, string, { transformer: true }>
  : string extends keyof Data
    ? Field<Data, string, { open: true }>
    : Field<
        object,
        string,
        { fields: FieldsFor<Data, Depth> } & (Optional extends true ? { mayBeAbsent: true } : unknown)
      >

type EntryFor<Item, Depth extends unknown[], F = FieldFor<Item, [...Depth, 0]>> = Field<
  DataIn<F>,
  'collection_entry' | Extract<PrefixesOf<F>, 'checkbox' | 'collection'>,
  TraitsOf<F>
>

/** A type whose fields follow from a schema's input, and whose submit gives the schema's output. */
export type TypeFromSchema<Input, Output, Filled = NonNullable<Input>> = Settled<
  [Filled] extends [readonly unknown[]]
    ? DefinedType<string, unknown, Filled, { output: Output; open: true }>
    : string extends keyof Filled
      ? DefinedType<string, unknown, Filled, { output: Output; open: true }>
      : DefinedType<'form', unknown, object, { name: 'form'; fields: FieldsFor<Filled, []>; output: Output }>
>

import type { Field } from '../type.js'
import type { At, None } from './records.js'

/** Stands for the data of a type whose fields are known only through that data. */
export interface Described<Data> {
  readonly described?: Data
}

/** A record of any keys has that key too. */
export type IsDescribed<Data> = string extends keyof Data ? false : 'described' extends keyof Data ? true : false

export type DescribedTraits<Data> = [Data] extends [never]
  ? unknown
  : IsDescribed<Data> extends true
    ? { fields: FieldsFor<NonNullable<At<Data, 'described'>>> }
    : unknown

/** The fields that some data implies. A value that may be `null` is an optional field's. */
export type FieldsFor<Data> = { [Key in keyof Data]-?: FieldFor<Data[Key]> }

type Traits<Data> = { open: true } & (null extends Data ? { required: false } : None) &
  (undefined extends Data ? { when: boolean } : None)

type FieldFor<Data, Filled = NonNullable<Data>> = [Filled] extends [readonly (infer Item)[]]
  ? Field<unknown[], string, Traits<Data> & { entry: FieldFor<Item> }>
  : [Filled] extends [Date | Blob]
    ? Field<Filled, string, Traits<Data>>
    : [Filled] extends [object]
      ? Field<object, string, Traits<Data> & { fields: FieldsFor<Filled> }>
      : Field<Filled, string, Traits<Data>>

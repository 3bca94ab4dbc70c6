import type { Ref } from 'vue'
import type { UncheckedData } from '../../type/options.js'
import type { DataByOptions } from '../../type/type.js'

/** An option as the view has it: out of its ref or getter, and loaded. */
type Loaded<Option> = NonNullable<
  Awaited<
    Option extends Readonly<Ref<infer Value>> ? Value : Option extends (context: never) => infer Value ? Value : Option
  >
>

/** One item, or an array of them with `multiple`. */
export type OneOrMany<Options, Item> = Options extends { multiple: infer Multiple }
  ? Multiple extends true
    ? Item[]
    : Item
  : Item

type Listed<Item, Options> = Options extends { choiceLabel: unknown } | { choiceValue: unknown }
  ? Item
  : Item extends { label: unknown; value: infer Value }
    ? Value
    : Item

/** Under a label, an object is a group unless it has the property that identifies a record. */
type Labelled<Item, Options> = Item extends readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? ChoiceIn<Item, Options>
  : Item extends Record<string, unknown>
    ? Item extends RecordUnder<Options>
      ? Item
      : ChoiceIn<Item, Options>
    : Item

type RecordUnder<Options> = Options extends { choiceValue: infer Picker }
  ? Picker extends string
    ? Record<Picker extends `${infer Key}.${string}` ? Key : Picker, unknown>
    : Picker extends (choice: infer Choice, label: never) => unknown
      ? Choice
      : never
  : { id: unknown }

/** The union of all that some choices offer. Nothing is known of those that another field holds. */
export type ChoiceIn<Choices, Options = unknown> = unknown extends Choices
  ? unknown
  : [Choices, string] extends [UncheckedData, keyof Choices]
    ? unknown
    : Choices extends ReadonlyMap<unknown, infer Item>
      ? Labelled<Item, Options>
      : Choices extends readonly (infer Item)[] | ReadonlySet<infer Item>
        ? Listed<Item, Options>
        : Labelled<Choices[keyof Choices], Options>

/** One choice of a field with these options, or `Otherwise` if they name no choices. */
export type ChoiceOf<Options, Otherwise = unknown> = Options extends { choices: infer Choices }
  ? ChoiceIn<Loaded<Choices>, Options>
  : Otherwise

export interface ChoiceData extends DataByOptions {
  value: OneOrMany<this['options'], ChoiceOf<this['options']>>
}

/** The data of the types that choose among codes. */
export interface CodeData extends DataByOptions {
  value: OneOrMany<this['options'], ChoiceOf<this['options'], string>>
}

import type { BuiltInName } from '../built-in.js'
import type { CommonOptions, Live, Resolved } from '../options.js'
import type { Field, Type, TypeDefinition } from '../type.js'
import type { View } from '../view.js'
import type { Submitted } from './data.js'
import type { Described } from './described.js'
import type { ConverterFor, Known, OptionsFor, OwnOptionsOf, Untransformed } from './options-for.js'
import type { At, Flat, IfNever, KeysOf, Merge, None, Widen } from './records.js'
import type { AsPrefix, Neutral, ShapeOf, ShapesOf } from './shape.js'

declare const SUBMITTED: unique symbol

/** What `defineType` returns. */
export interface DefinedType<Prefix extends string, Options, Data, Defaults> extends Type<
  Prefix,
  Options,
  Data,
  Defaults
> {
  readonly [SUBMITTED]?: Submitted<ShapeOf<Type<Prefix, Options, Data, Defaults>>>
}

/**
 * The annotation of a form type by its submitted data, which a type that contains itself needs.
 * @example const CategoryType: TypeFor<Category> = defineType({ fields: () => ({ … }) })
 */
export interface TypeFor<Data> extends Type<string, unknown, Described<Data>> {
  readonly [SUBMITTED]?: Partial<Data>
}

export type GivenFields = Readonly<Record<string, Type | Field | null | undefined>>

type Base<Parent> = Parent extends Type ? Parent : Type<never, unknown, object>

/** The options that a definition declares, by giving them defaults. */
type Declared<Given, Inherited> = {
  -readonly [Name in Exclude<keyof Given, keyof CommonOptions | keyof Inherited>]: Name extends
    'min' | 'max' | 'choices'
    ? Live<Widen<Given[Name]>>
    : Widen<Given[Name]>
}

type Extend<Inherited, More> = IfNever<keyof More, Inherited, Inherited & Flat<More>>

type WithFields<Defaults, Fields> = IfNever<
  KeysOf<Fields>,
  unknown,
  { fields: Flat<Omit<At<Defaults, 'fields', None>, KeysOf<Fields>> & ShapesOf<Fields>> }
>

/** A control that builds on no other may hold anything. */
type Bare<Data, Given> = Given extends { compound: false } ? (object extends Data ? unknown : Data) : Data

/** The type so far, for typing the callbacks in its own definition. */
export type Draft<Parent, Early, Fields> =
  Base<Parent> extends Type<infer Prefix, infer Options, infer Data, infer Defaults>
    ? Type<
        Prefix,
        Extend<Options, Declared<Early, Options>>,
        Bare<Data, Early>,
        Merge<Defaults, WithFields<Defaults, Fields>>
      >
    : never

type Hooks<Options> = Omit<
  TypeDefinition<Options>,
  'name' | 'parent' | 'options' | 'fields' | 'transformer' | 'vars' | 'text'
>

export interface DefinitionFor<
  T,
  Early,
  Inner,
  Choices,
  Data,
  Fields,
  Added,
  Conversion = ConverterFor<T, Early, Data>,
> extends Hooks<OwnOptionsOf<T>> {
  /** Defaults for the options that it inherits. Any other key declares an option. */
  options?: OptionsFor<T, Early, Inner, Choices, Data>
  /** A parent's fields come first. The same key replaces one, and `null` removes it. */
  fields?: Fields | ((options: OwnOptionsOf<T> & CommonOptions) => Fields)
  transformer?: Conversion | ((options: Resolved<OwnOptionsOf<T>>, view: View) => Conversion)
  /** Adds variables for its blocks. */
  vars?(view: View, options: Resolved<OwnOptionsOf<T>>): Added
  /** Words its data for a reader, as `view.text`. It is not called while empty. With `undefined`, the parent type does. */
  text?(data: NoInfer<Data>, view: View, options: Resolved<OwnOptionsOf<T>>): string | undefined
}

export type ExtensionFor<T, Early, Inner, Choices> = Pick<
  DefinitionFor<T, Early, Inner, Choices, Untransformed<T, Known<T, Early, Inner, Choices>>, never, object>,
  'options' | 'vars'
>

/** The defaults that the data or the blocks of a field may depend on. */
type Kept<Given, Inherited> = {
  -readonly [
    Name in keyof Given & (keyof Inherited | Exclude<keyof Neutral, 'validate' | 'transformer'> | 'blockPrefix')
  ]: Given[Name]
}

export type Defined<Name extends string, Parent, Given, Fields, Added, Data, Keys, BlockNames = never> =
  Base<Parent> extends Type<infer Prefix, infer Options, infer Held, infer Defaults>
    ? DefinedType<
        Prefix | AsPrefix<Exclude<Name, BuiltInName>>,
        Extend<Options, Declared<Given, Options>>,
        'entry' extends Keys ? unknown[] : Bare<Held, Given>,
        Flat<
          Merge<
            Omit<Defaults, 'name'>,
            { name: IfNever<Name, 'form', Name> } & Kept<Given, Options> &
              WithFields<Defaults, Fields> &
              IfNever<keyof Added, unknown, { vars: Merge<At<Defaults, 'vars', None>, Added> }> &
              ('transformer' extends Keys | keyof Given ? { transformer: Data } : unknown) &
              IfNever<BlockNames, unknown, { ownBlocks: At<Defaults, 'ownBlocks', never> | BlockNames }> &
              ('output' extends Keys ? { output: unknown } : unknown) &
              IfNever<Keys & ('parts' | 'entry'), unknown, { open: true }>
          >
        >
      >
    : never

import type { Component } from 'vue'
import type { Message } from '../locale/message.js'
import type { Attributes, CommonOptions, GivenOptions, Resolved, TransformerSource } from './options.js'
import type { Vars, View } from './view.js'

declare const STATIC: unique symbol
declare const SHAPE: unique symbol

/** Data whose type depends on a field's options: extend it, and let `value` read `this['options']`. */
export interface DataByOptions {
  readonly byOptions: true
  options: unknown
  value: unknown
}

/**
 * A kind of field or form. Make one with `defineType`.
 * `Prefix` is the union of its block prefixes, `Options` are those that it adds, `Data` is its data when filled,
 * and `Defaults` are those of its defaults that bear on the data's type.
 */
export interface Type<Prefix extends string = string, Options = unknown, Data = unknown, Defaults = unknown> {
  readonly definition: object
  readonly [STATIC]?: { prefix: Prefix; options: Options; data: Data; defaults: Defaults }
}

/**
 * A type with options. Make one with `field`.
 * `Traits` holds what else its data and its blocks depend on: `required: false`, its `fields`, its `entry`.
 */
export interface Field<Data = unknown, Prefix extends string = string, Traits = unknown> {
  readonly type: Type
  readonly options?: object
  readonly [SHAPE]?: { data: Data; prefix: Prefix; traits: Traits }
}

export type Fields = Readonly<Record<string, Type | Field | null>>

/** A child that holds no data of its own, but shows and sets a piece of its parent's: one radio of a choice. */
export interface Part {
  key: string
  field: Type | Field
  get(): unknown
  set(value: unknown): void
}

export interface TypeDefinition<Options = Record<string, unknown>> {
  /** Its block prefix, and the default name of a form of this type. */
  name?: string
  parent?: Type | null
  /** Defaults, for its own options and those that it inherits. */
  options?: Partial<Options> & CommonOptions
  /** Returns options that follow from the others, and replace them. It gets refs and getters unread. */
  normalize?(options: Options & CommonOptions): Partial<Options> & CommonOptions
  /** A function runs before there is a view, so it gets refs and getters unread, to hand on. */
  fields?: Fields | ((options: Options & CommonOptions) => Fields)
  transformer?: TransformerSource<Resolved<Options>>
  vars?(view: View, options: Resolved<Options>): object
  /** Makes it a collection, and gives the field of each entry. */
  entry?(options: Options & CommonOptions): Type | Field
  /** Keeps the form from looking into the entries' type until there is an entry. It must then set `multipart` itself. */
  lazyEntry?: boolean
  /** Its parts. It runs again when what it read changes; a part keeps its view while its key stays. */
  parts?(view: View, options: Resolved<Options>): readonly Part[]
  /** Returns the attributes and listeners of its control, given those of the parent type. */
  control?(control: Attributes, view: View, vars: Vars): Attributes
  /**
   * Returns what is wrong. It comes before all constraints, in every group, also on empty data.
   * `data` is as this type has it, before the transformers of the types and fields that build on it.
   */
  check?(data: unknown, view: View, options: Resolved<Options>): string | Message | false | null | undefined
  /**
   * Words its data for a reader, as `view.text`. `data` is as `check` gets it, but a field that is empty has no text.
   * With `undefined`, the parent type words it.
   */
  text?(data: unknown, view: View, options: Resolved<Options>): string | undefined
  /** For data of a shape that it cannot show, returns what it expected, such as `'a string'`. */
  expects?(data: NonNullable<unknown>, options: Options & CommonOptions): string | false | undefined
  /** Whether a field's data counts as not filled. Without it, `null`, `''` and `[]` do. */
  isEmpty?(data: unknown): boolean
  /** For a field whose value is an object: what reading `data` gives, so that a write into it can be an edit. */
  expose?(data: unknown, view: View): unknown
  /**
   * Makes a sub-form with `inheritData` a variant of its parent. It is given only the data for which this is true,
   * and its fields count as the parent's own: it adds no step to their paths, names, ids and block prefixes.
   */
  claims?(data: unknown): boolean
  /** The name that it is posted under, and that its children's names start with. With `''` it is not posted. */
  postedAs?(view: View): string | undefined
  /** For a path into its data, the view that an error there is about, and the rest of the path. */
  locate?(keys: readonly string[], view: View): [view: View, rest: readonly string[]] | undefined
  /** Returns what a submit gives in place of its data, unless that is `null`. The form keeps the data. */
  output?(data: unknown, view: View): unknown
  /** Its own blocks, by their full names. Any theme but `divTheme`, and any slot, beats them. */
  blocks?: Readonly<Record<string, Component>>
  /** Runs once a view has its data. Watchers made here stop with the view. */
  setup?(view: View, options: Resolved<Options>): void
  /** Makes a value of what waits in its control, such as half a tag. It runs when the view is left or validated. */
  commit?(view: View): void
  /** Drops what waits in its control. It runs when the view is reset. */
  discard?(view: View): void
  /** Runs before the focus goes into a child. A type that was hiding that child shows it, and returns `true`. */
  uncover?(view: View, child: View): boolean
}

/** A definition as the core reads it. */
export interface Definition extends TypeDefinition {
  options?: GivenOptions
  builtIn?: boolean
}

/** Changes a type and all that descend from it. Make one with `defineTypeExtension`. */
export interface TypeExtension {
  readonly type: Type
  readonly definition: object
}

export const definitionOf = (type: Type | TypeExtension): Definition => type.definition

export const isType = (value: unknown): value is Type => !!(value as Type | undefined)?.definition

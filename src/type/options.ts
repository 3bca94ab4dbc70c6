import type { Ref } from 'vue'
import type { Constraint } from './constraint.js'
import type { Theme } from './theme.js'
import type { RootView, View } from './view.js'

/** Attributes and listeners, as `v-bind` takes them. */
export type Attributes = Record<string, unknown>

/** Data that a field cannot know, as it is written before the form around it. Any key may be read. */
export interface UncheckedData {
  readonly [key: string]: Unchecked
}

/** A value in such data. It can be tested, compared, read further, and returned as any option's value. */
export type Unchecked = UncheckedData & (string | number | boolean | object)

/**
 * What the getter of a reactive option is given. Name the parent's data, and the form's, to have them checked.
 * @example when: ({ parent }: OptionContext<{ age: number | null }>) => (parent.data.age ?? 0) >= 18
 */
export interface OptionContext<Parent = unknown, Form = unknown> {
  view: View
  parent: View<Parent & UncheckedData>
  form: RootView<Form & UncheckedData>
}

/** A value, a ref of one, or a function of the views. */
export type Live<Value> = Value | Readonly<Ref<Value>> | Getter<Value>

// A method, so that its parameter may be annotated more narrowly.
type Getter<Value> = { get(context: OptionContext): Value | Unchecked }['get']

/** What a getter is given where more is known, or allowed, than in `OptionContext`. */
export interface GetterContext<Own, Others> {
  view: View<Own>
  parent: View<Others>
  form: RootView<Others>
}

/**
 * A getter whose parameter is a `GetterContext`, unless it is annotated as an `OptionContext`. Overloads that differ
 * in their type parameters give a function no parameter types, so the second member only accepts.
 */
export type GetterWith<Value, Own, Others> =
  | { get(context: GetterContext<Own, Others>): Value }['get']
  | { get(context: OptionContext): Value; get<Context extends OptionContext>(context: Context): Value }['get']

/** As `Live`, with the view's own data typed where it is known. */
type LiveOn<Own, Value, Result = Value> =
  | Value
  | Readonly<Ref<Value>>
  | (unknown extends Own ? Getter<Value> : GetterWith<Result | Unchecked, Own, UncheckedData>)

/** What it returns is only tested. With `void`, a getter may read the form that it is an option of. */
export type Flag<Own = unknown> =
  | boolean
  | Readonly<Ref<unknown>>
  | (unknown extends Own ? { get(context: OptionContext): void }['get'] : GetterWith<void, Own, UncheckedData>)

/** Converts between data and what the control, or the parent type, works with. */
export interface Transformer<Data = unknown, Value = unknown> {
  toView(data: Data): Value
  /** A throw marks the field invalid. */
  toData(value: Value): Data | null
  /** Without it, `null` and `''` pass by both functions. `toData` gets `undefined` for data that is missing. */
  handlesEmpty?: boolean
}

export type TransformerSource<Options = ResolvedOptions> = Transformer | ((options: Options, view: View) => Transformer)

/**
 * The options that an app's extensions add, to every type. Declare them by merging.
 * @example declare module 'vue-form-blocks' { interface ExtensionOptions { icon?: string } }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ExtensionOptions {}

/** The options of every type whose values do not depend on its data. `Own` is `view.data` in their getters. */
export interface PlainOptions<Own = unknown> extends ExtensionOptions {
  label?: LiveOn<Own, string | false | undefined, string | false | null | undefined>
  help?: LiveOn<Own, string | undefined, string | null | undefined>
  required?: Flag<Own>
  disabled?: Flag<Own>
  attr?: LiveOn<Own, Attributes>
  rowAttr?: LiveOn<Own, Attributes>
  labelAttr?: LiveOn<Own, Attributes>
  helpAttr?: LiveOn<Own, Attributes>
  /** While it is false, the view is inactive: not drawn, not validated, and left out of the data. */
  when?: Flag<Own>
  trim?: boolean
  compound?: boolean
  mapped?: boolean
  inheritData?: boolean
  /** Where its data is in its parent's. As a list, a key may hold a dot. */
  propertyPath?: string | readonly string[]
  priority?: number
  blockPrefix?: string
  blockName?: string
  theme?: Theme | readonly Theme[]
  validateOn?: 'blur' | 'input' | 'submit'
  debounce?: number
  validationGroups?: string | readonly string[]
  requiredMessage?: string
  invalidMessage?: string
  /** `true` shows its errors on the parent, and `'root'` on the form. */
  errorBubbling?: boolean | 'root'
  errorMapping?: Readonly<Record<string, string>>
  /** Makes the form multipart. */
  multipart?: boolean
}

/** The options of every type. */
export interface CommonOptions extends PlainOptions {
  defaultData?: unknown
  emptyData?: unknown
  transformer?: TransformerSource
  constraints?: Constraint | readonly Constraint[]
}

export const ATTRIBUTE_OPTIONS: readonly string[] = ['attr', 'rowAttr', 'labelAttr', 'helpAttr']

export const LIVE_OPTIONS: readonly string[] = [
  ...ATTRIBUTE_OPTIONS,
  ...['label', 'help', 'required', 'disabled', 'when', 'choices', 'min', 'max'],
]

type LiveName = 'attr' | 'rowAttr' | 'labelAttr' | 'helpAttr' | 'label' | 'help' | 'required' | 'disabled' | 'when'
type Read<Option> = Exclude<Option, Readonly<Ref<unknown>> | ((context: never) => unknown)>

/** Options as a view has them: merged, with refs and getters read. */
export type Resolved<Options> = {
  readonly [Name in keyof (CommonOptions & Options)]: Name extends LiveName | 'choices' | 'min' | 'max'
    ? Read<(CommonOptions & Options)[Name]>
    : (CommonOptions & Options)[Name]
}

/** A view's options, whatever its type. */
export type ResolvedOptions = Resolved<unknown> & Readonly<Record<string, unknown>>

/** Options as they were given. */
export type GivenOptions = CommonOptions & Record<string, unknown>

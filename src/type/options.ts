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

/** What it returns is only tested. With `void`, a getter may read the form that it is an option of. */
type Flag = boolean | Readonly<Ref<unknown>> | { get(context: OptionContext): void }['get']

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

/** The options of every type that do not depend on its data. */
export interface PlainOptions extends ExtensionOptions {
  label?: Live<string | false | undefined>
  help?: Live<string | undefined>
  required?: Flag
  disabled?: Flag
  attr?: Live<Attributes>
  rowAttr?: Live<Attributes>
  labelAttr?: Live<Attributes>
  helpAttr?: Live<Attributes>
  /** While it is false, the view is inactive: not drawn, not validated, and left out of the data. */
  when?: Flag
  trim?: boolean
  compound?: boolean
  mapped?: boolean
  inheritData?: boolean
  propertyPath?: string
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

import type { Ref } from 'vue'
import type { Constraint } from './constraint.js'
import type { Theme } from './theme.js'
import type { RootView, View } from './view.js'

/** Attributes and listeners, as `v-bind` takes them. */
export type Attributes = Record<string, unknown>

/** What the getter of a reactive option is given. */
export interface OptionContext {
  view: View
  parent: View
  form: RootView
}

/** A value, a ref of one, or a function of the views. */
export type Live<Value> = Value | Readonly<Ref<Value>> | ((context: OptionContext) => Value)

/** Converts between data and what the control, or the parent type, works with. */
export interface Transformer<Data = unknown, Value = unknown> {
  toView(data: Data): Value
  /** A throw marks the field invalid. */
  toData(value: Value): Data | null
  /** Without it, `null` and `''` pass by both functions. `toData` gets `undefined` for data that is missing. */
  handlesEmpty?: boolean
}

export type TransformerSource<Options = ResolvedOptions> = Transformer | ((options: Options, view: View) => Transformer)

/** The options of every type. */
export interface CommonOptions {
  label?: Live<string | false | undefined>
  help?: Live<string | undefined>
  required?: Live<boolean>
  disabled?: Live<boolean>
  attr?: Live<Attributes>
  rowAttr?: Live<Attributes>
  labelAttr?: Live<Attributes>
  helpAttr?: Live<Attributes>
  when?: Live<unknown>
  defaultData?: unknown
  emptyData?: unknown
  trim?: boolean
  compound?: boolean
  mapped?: boolean
  inheritData?: boolean
  propertyPath?: string
  priority?: number
  blockPrefix?: string
  blockName?: string
  theme?: Theme | readonly Theme[]
  transformer?: TransformerSource
  constraints?: Constraint | readonly Constraint[]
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

export const ATTRIBUTE_OPTIONS: readonly string[] = ['attr', 'rowAttr', 'labelAttr', 'helpAttr']

export const LIVE_OPTIONS: readonly string[] = [
  ...ATTRIBUTE_OPTIONS,
  ...['label', 'help', 'required', 'disabled', 'when', 'choices', 'min', 'max'],
]

type LiveName = 'attr' | 'rowAttr' | 'labelAttr' | 'helpAttr' | 'label' | 'help' | 'required' | 'disabled' | 'when'
type Read<Option> =
  Option extends Readonly<Ref<infer Value>> ? Value : Option extends (context: never) => infer Value ? Value : Option

/** Options as a view has them: merged, with refs and getters read. */
export type Resolved<Options> = {
  readonly [Name in keyof (CommonOptions & Options)]: Name extends LiveName | 'choices' | 'min' | 'max'
    ? Read<(CommonOptions & Options)[Name]>
    : (CommonOptions & Options)[Name]
}

export type ResolvedOptions = Resolved<unknown> & Readonly<Record<string, unknown>>

/** Options as they were given. */
export type GivenOptions = CommonOptions & Record<string, unknown>

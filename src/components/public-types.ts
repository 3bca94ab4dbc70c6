import type { FormHTMLAttributes, HTMLAttributes, PublicProps } from 'vue'
import type { None } from '../type/infer/records.js'
import type { Theme } from '../type/theme.js'
import type { RootView, View } from '../type/view.js'
import type { BlockSlots, RowSlots } from './slots.js'

// Comparing a typed view with all of `View` would walk its whole subtree, at each use of a component.
type AnyView = Pick<View, 'path' | 'allErrors' | 'setErrors'>
type AnyRoot = AnyView & Pick<RootView, 'toFormData'>

interface Instance<Props, Slots = None> {
  $props: Props & PublicProps
  $slots: Slots
}

interface PartProps<V> extends HTMLAttributes {
  view: V
  /** Laid over the view's vars, for this part alone. */
  vars?: Readonly<Record<string, unknown>>
  /** Which element the attributes reach is up to the block. */
  [attribute: string]: unknown
}

interface FormProps<V> extends FormHTMLAttributes {
  form: V
  themes?: readonly Theme[]
  /** `false` leaves out the fields that the default slot does not place. */
  renderRest?: boolean
}

interface Content {
  default?: () => unknown
}

type PartSlots<Part, V> = 'row' extends Part
  ? BlockSlots<V, RowSlots<V>>
  : 'widget' extends Part
    ? BlockSlots<V, None>
    : None

/** The type of `FormRow`, `FormWidget` and the other components that draw one part. */
export interface PartComponent<Part extends string = string> {
  new <V extends AnyView>(props: PartProps<V>): Instance<PartProps<V>, PartSlots<Part, V>>
}

/** The type of `FormRoot`. */
export interface RootComponent {
  new <V extends AnyRoot>(props: FormProps<V>): Instance<FormProps<V>, BlockSlots<V, Content, 'root'>>
}

/** The type of `FormRest`. */
export interface RestComponent {
  new (): Instance<{ view: AnyView; except?: readonly string[] }>
}

/** The type of `FormTheme`. */
export interface ThemeComponent {
  new (): Instance<{ themes?: readonly Theme[] }, BlockSlots<View, Content>>
}

/** The type of `FormBlock`. */
export interface BlockComponent {
  new (): Instance<PartProps<AnyView> & { name: string }>
}

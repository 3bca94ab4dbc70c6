import type { VNode } from 'vue'
import type { RootView, Vars, View } from '../type/view.js'

type VarsOf<V> = V extends { vars: infer Own } ? Own : Vars

/** The attributes and listeners that make a native element work under `v-bind`. */
export interface Control {
  id?: string
  name?: string
  required?: boolean
  disabled?: boolean
  onInput?(eventOrValue?: unknown): void
  onBlur?(event?: unknown): void
  [attribute: string]: unknown
}

/**
 * The props of a component that is a row, label, errors or help block.
 * @example defineProps<BlockProps>()
 */
export interface BlockProps<V = View> {
  view: V
  vars: VarsOf<V>
}

/**
 * The props of a component that is a widget or display block.
 * @example defineProps<WidgetProps<View<string | null>>>()
 */
export interface WidgetProps<V = View> extends BlockProps<V> {
  control: Control
}

/** The props of a component that is an add or remove block. */
export interface ButtonProps<V = View> extends WidgetProps<V> {
  /** The words on the button, translated. */
  buttonText: string
}

/** The props of a component that is a move block. */
export interface MoveProps<V = View> extends BlockProps<V> {
  control: { up: Control; down: Control }
}

/** The props of a component that is a root block. The form's content is also its default slot. */
export interface RootProps<V = RootView> {
  view: V
  vars: VarsOf<V> & { readonly content: () => VNode[] }
  control: Control
}

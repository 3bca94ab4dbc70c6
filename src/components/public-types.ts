import type { PublicProps } from 'vue'
import type { Theme } from '../type/theme.js'
import type { RootView, View } from '../type/view.js'
import type { BlockSlots, OwnSlots } from './slots.js'

interface Instance<Props, Slots> {
  $props: Props & PublicProps
  $slots: Slots
}

interface PartProps<V> {
  view: V
  /** Laid over the view's vars, for this part alone. */
  vars?: Readonly<Record<string, unknown>>
}

interface FormProps<V> {
  form: V
  themes?: readonly Theme[]
  /** `false` leaves out the fields that the default slot does not place. */
  renderRest?: boolean
}

type Content = { default?: () => unknown }

export interface PartComponent {
  new <V extends View>(props: PartProps<V>): Instance<PartProps<V>, BlockSlots<V> & OwnSlots<V>>
}

export interface RootComponent {
  new <V extends RootView>(props: FormProps<V>): Instance<FormProps<V>, BlockSlots<V, 'root'> & Content>
}

export interface RestComponent {
  new (): Instance<{ view: View; except?: readonly string[] }, Record<never, never>>
}

export interface ThemeComponent {
  new (): Instance<{ themes?: readonly Theme[] }, BlockSlots<View> & Content>
}

export interface BlockComponent {
  new (): Instance<PartProps<View> & { name: string }, Record<never, never>>
}

import {
  defineComponent,
  h,
  inject,
  mergeProps,
  onBeforeUnmount,
  provide,
  shallowRef,
  type Component,
  type FunctionalComponent,
  type InjectionKey,
  type Ref,
} from 'vue'
import { FormErrors, FormHelp, FormLabel, FormRow, useLook, type BlockProps, type View } from '../../index.js'
import { parentWidget } from '../library/blocks.js'

/** The view whose row this is, and how many of Vuetify's fields in it draw the label. */
const LABEL_TAKERS = Symbol() as InjectionKey<{ view: View; count: Ref<number> }>

/** Takes the label over from the row around the calling component. Says whether there is such a row. */
export function useRowLabel(view: View): boolean {
  const takers = inject(LABEL_TAKERS, null)
  if (takers?.view !== view) return false
  takers.count.value++
  onBeforeUnmount(() => takers.count.value--)
  return true
}

/**
 * Vuetify's fields have their label inside, but a slider, or an app's own control in a slot, has none. Which it is
 * shows only once the widget is set up, so the row's label comes after it, and the stylesheet puts it on top.
 */
const FieldRow = defineComponent(
  (props: BlockProps) => {
    const { view } = props
    const look = useLook()
    const count = shallowRef(0)
    provide(LABEL_TAKERS, { view, count })
    const LeftOverLabel = (): unknown =>
      count.value ? null : h('div', { class: 'fb-v-on-top' }, [h(FormLabel as Component, { view })])
    return () =>
      h('div', mergeProps({ class: look('row') }, props.vars.rowAttr), [
        h('div', { class: 'fb-v-field' }, [parentWidget(view), h(LeftOverLabel)]),
        h(FormErrors as Component, { view }),
        h(FormHelp as Component, { view }),
      ])
  },
  { name: 'VuetifyFieldRow', props: ['view', 'vars'] },
)

export const Row: FunctionalComponent<BlockProps> = ({ view, vars }) =>
  vars.compound || vars.readonly || !vars.label || vars.checked !== undefined
    ? h(FormRow as Component, { view })
    : h(FieldRow, { view, vars })
Row.props = ['view', 'vars']

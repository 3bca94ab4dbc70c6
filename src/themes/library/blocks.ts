// What the theme of any component library needs. Like those themes, it uses the public API alone.
import { h, type Component, type FunctionalComponent, type VNode, type VNodeChild } from 'vue'
import {
  FormBlock,
  FormWidget,
  modelWidget,
  type ModelWidgetOptions,
  type View,
  type WidgetProps,
} from '../../index.js'

/** A widget block that needs no state. */
export const widget = (draw: (props: WidgetProps) => VNodeChild): FunctionalComponent<WidgetProps> =>
  Object.assign((props: WidgetProps) => draw(props), { props: ['view', 'vars', 'control'] })

/** The widget that would be drawn without the calling block. */
export const parentWidget = (view: View): VNode => h(FormWidget as Component, { view })

/** A widget that leaves all to the block of another name. */
export const handOn = (name: string): Component => widget(({ view }) => h(FormBlock, { view, name }))

/** A `modelWidget` whose component also gets `view` and `vars`. */
export const bound = (component: Component, as: ModelWidgetOptions['as']): FunctionalComponent<WidgetProps> =>
  modelWidget(component, ({ view, vars }) => ({ view, vars }), { as }) as FunctionalComponent<WidgetProps>

/** A date or a time in one box. One in several parts is drawn as in any theme, of this theme's selects and inputs. */
export const unlessInParts = (box: Component): Component =>
  widget((props) => (props.vars.compound ? parentWidget(props.view) : h(box, { ...props })))

/** Posts the values that a component holds in no control of its own. */
export const hiddenInputs = ({ vars }: Pick<WidgetProps, 'vars'>, values: readonly string[]): VNode[] =>
  values.map((value) => h('input', { type: 'hidden', name: vars.fullName, disabled: vars.disabled, value }))

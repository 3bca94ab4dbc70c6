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
const unlessInParts = (box: Component): Component =>
  widget((props) => (props.vars.compound ? parentWidget(props.view) : h(box, { ...props })))

/** The blocks of dates and times, from the library's three boxes. */
export const dateBlocks = (boxes: Record<'date' | 'time' | 'datetime', Component>): Record<string, Component> =>
  Object.fromEntries(Object.entries(boxes).map(([prefix, box]) => [`${prefix}_widget`, unlessInParts(box)]))

/** Posts the values that a component holds in no control of its own. */
export const hiddenInputs = ({ vars }: Pick<WidgetProps, 'vars'>, values: readonly string[]): VNode[] =>
  values.map((value) => h('input', { type: 'hidden', name: vars.fullName, disabled: vars.disabled, value }))

/** The same for a choice, which posts an empty value when its one option is not chosen. */
export const postedChoice = (vars: WidgetProps['vars'], values: readonly string[]): VNode[] =>
  hiddenInputs({ vars }, vars.multiple ? values : [values[0] ?? ''])

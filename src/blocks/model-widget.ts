import { h, mergeProps, type Component, type FunctionalComponent, type VNode } from 'vue'
import type { Attributes } from '../type/options.js'
import type { Vars, View } from '../type/view.js'
import { afterBlur, describedBy, nameOf, type ViewNode } from '../view/index.js'
import { elementOf, elementsOf, instanceOf } from '../vue/internals.js'
import { typesOf } from './declared-props.js'
import { dressControl } from './inner-control.js'
import { modelFor } from './model-value.js'

interface WidgetProps {
  view: View
  vars: Vars
  control: Attributes
}

/** A stock theme puts these on the fieldset and on each part, and the component stands in for them all. */
const groupState = (vars: Vars): Attributes => ({
  ...(!!vars.choices && { name: vars.fullName }),
  ...(vars.disabled && { disabled: true }),
  ...(vars.errors.length > 0 && { 'aria-invalid': 'true' }),
  'aria-describedby': describedBy(vars),
})

/** What of a native control's attributes suits a component. Its `v-model` stands in for the value and its events. */
function attributesFor(component: Component, { vars, control }: WidgetProps): Attributes {
  const { onInput, onChange, onKeyup, onVnodeMounted, onVnodeUpdated, value, checked, type, ...attributes } = control
  for (const name of ['onInput', 'onChange', 'onKeyup', 'type']) if (vars.attr[name]) attributes[name] = vars.attr[name]
  // A password must stay hidden, but a picker has its own idea of a `type`.
  if (/^(password|email|url|tel|search|hidden)$/.test(type as string)) attributes.type = type
  for (const name of ['min', 'max', 'step']) {
    const types = typesOf(component, name)
    if (typeof attributes[name] !== 'string' || !types.length || types.includes(String)) continue
    if (types.includes(Number) && !Number.isNaN(+attributes[name])) attributes[name] = +attributes[name]
    else delete attributes[name]
  }
  return vars.compound ? { ...groupState(vars), ...attributes } : attributes
}

const stoppers = new WeakMap<object, () => void>()

/** Notices the focus leaving, also when the component emits no `blur`, has several roots, or ignores listeners. */
function followFocus(vnode: VNode, view: ViewNode): void {
  const instance = instanceOf(vnode)
  const around = elementOf<Node>(vnode)?.parentNode
  const holds = (target: EventTarget | null): boolean =>
    elementsOf(instance).some((element) => element.contains(target as Node | null))
  const listener = (event: Event): void => {
    const { target, relatedTarget } = event as FocusEvent
    if (holds(target) && !holds(relatedTarget)) afterBlur(view, relatedTarget)
  }
  around?.addEventListener('focusout', listener)
  stoppers.set(instance, () => around?.removeEventListener('focusout', listener))
}

/**
 * Makes a widget block of any `v-model` component. It gets the control's id, name, state and ARIA attributes,
 * and `props`, which win over those.
 * @example blocks: { textarea_widget: modelWidget(RichText, ({ vars }) => ({ invalid: vars.errors.length > 0 })) }
 */
export function modelWidget(
  component: Component,
  props?: Attributes | ((block: WidgetProps) => Attributes),
): FunctionalComponent<WidgetProps> {
  const modelOf = modelFor(component)
  const widget: FunctionalComponent<WidgetProps> = (block) => {
    const view = block.view as ViewNode
    const label = block.vars.label || nameOf(view)
    const dress = (vnode: VNode): void => dressControl(vnode, label)
    const hooks = {
      key: view,
      onVnodeMounted: [dress, (vnode: VNode) => followFocus(vnode, view)],
      onVnodeUpdated: dress,
      onVnodeBeforeUnmount: (vnode: VNode) => stoppers.get(instanceOf(vnode))?.(),
    }
    const given = typeof props === 'function' ? props(block) : props
    const model = modelOf(block.view, block.vars)
    return h(component, mergeProps(attributesFor(component, block), model, hooks as Attributes, given ?? {}))
  }
  widget.props = ['view', 'vars', 'control']
  return widget
}

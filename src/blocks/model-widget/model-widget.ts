import { h, mergeProps, type Component, type FunctionalComponent, type VNode } from 'vue'
import type { Attributes } from '../../type/options.js'
import type { Vars, View } from '../../type/view.js'
import { afterBlur, describedBy, nameOf, type ViewNode } from '../../view/index.js'
import { elementOf, elementsOf, instanceOf } from '../../vue/internals.js'
import { typesOf } from '../declared-props.js'
import { dressControl } from './inner-control.js'
import { modelFor } from './model-for.js'
import type { Holds, Model } from './model.js'

export interface ModelWidgetOptions {
  /**
   * What the component's `v-model` holds: the `'text'` of a native input, the `'data'`, the `'number'` that is shown
   * (12.5 for 1250 cents), a local `'date'`, or a date's `'localText'`, as the form's locale writes it.
   * Without it, that is guessed from what the component declares and emits.
   */
  as?: Holds
  /** The prop that takes the control's id, such as PrimeVue's `'inputId'`. */
  idProp?: string
}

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
function attributesFor(component: Component, vars: Vars, control: Attributes): Attributes {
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
function followFocus(vnode: VNode, view: ViewNode, model: Model): void {
  const instance = instanceOf(vnode)
  const around = elementOf<Node>(vnode)?.parentNode
  const holds = (target: EventTarget | null): boolean =>
    elementsOf(instance).some((element) => element.contains(target as Node | null))
  const listener = (event: Event): void => {
    const { target, relatedTarget } = event as FocusEvent
    if (!holds(target) || holds(relatedTarget)) return
    model.leave?.()
    afterBlur(view, relatedTarget)
  }
  // A label's click focuses native controls only, and a slider's thumb is none.
  const onClick = (event: Event): void => {
    const label = (event.target as Element).closest?.('label')
    if (label && !label.control && label.htmlFor === view.id) view.focus()
  }
  const page = around?.getRootNode()
  around?.addEventListener('focusout', listener)
  page?.addEventListener('click', onClick)
  stoppers.set(instance, () => {
    around?.removeEventListener('focusout', listener)
    page?.removeEventListener('click', onClick)
  })
}

/**
 * Makes a widget block of any `v-model` component. It gets the control's id, name, state and ARIA attributes,
 * and `props`, which win over those.
 * @example blocks: { money_widget: modelWidget(InputNumber, { mode: 'decimal' }, { as: 'number', idProp: 'inputId' }) }
 * @example blocks: { textarea_widget: modelWidget(RichText, ({ vars }) => ({ invalid: vars.errors.length > 0 })) }
 */
export function modelWidget(
  component: Component,
  props?: Attributes | ((block: WidgetProps) => Attributes),
  { as, idProp = 'id' }: ModelWidgetOptions = {},
): FunctionalComponent<WidgetProps> {
  const modelOf = modelFor(component, as)
  const widget: FunctionalComponent<WidgetProps> = (block) => {
    const view = block.view as ViewNode
    const { vars } = block
    const model = modelOf(view, vars)
    const binding = {
      modelValue: model.read(vars),
      'onUpdate:modelValue': (emitted: unknown) => model.write(emitted, vars),
    }
    const { id, ...attributes } = attributesFor(component, vars, {
      ...block.control,
      ...model.attributes?.(block.control),
    })
    const label = vars.label || nameOf(view)
    const dress = (vnode: VNode): void => dressControl(vnode, vnode.props![idProp], label)
    const hooks = {
      key: view,
      onVnodeMounted: [dress, (vnode: VNode) => followFocus(vnode, view, model)],
      onVnodeUpdated: dress,
      onVnodeBeforeUnmount: (vnode: VNode) => stoppers.get(instanceOf(vnode))?.(),
    }
    const given = typeof props === 'function' ? props(block) : props
    return h(component, mergeProps({ [idProp]: id, ...attributes }, binding, hooks as Attributes, given ?? {}))
  }
  widget.props = ['view', 'vars', 'control']
  return widget
}

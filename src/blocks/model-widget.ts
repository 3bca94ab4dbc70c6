import { h, mergeProps, type Component, type ComponentOptions, type FunctionalComponent } from 'vue'
import type { Attributes } from '../type/options.js'
import type { Vars, View } from '../type/view.js'

interface WidgetProps {
  view: View
  vars: Vars
  control: Attributes
}

/** Whether a component takes text, which is then read as typing is, or the data itself. */
function takesText(component: Component, { view, vars }: WidgetProps, emitted: unknown): boolean {
  if (vars.compound || vars.choices) return false
  if (typeof view.value === 'boolean') return true
  if (emitted != null) return typeof emitted === 'string'
  const declared = (component as ComponentOptions).props?.modelValue
  const types: unknown[] = [declared?.type ?? declared ?? []].flat().filter((type) => typeof type === 'function')
  return types.length ? types.includes(String) : view.data == null || typeof view.data === 'string'
}

/**
 * Makes a widget block of any `v-model` component. It gets the control's id, name, state and ARIA attributes.
 * @example blocks: { textarea_widget: modelWidget(RichText, ({ vars }) => ({ invalid: vars.errors.length > 0 })) }
 */
export function modelWidget(
  component: Component,
  props?: Attributes | ((block: WidgetProps) => Attributes),
): FunctionalComponent<WidgetProps> {
  const lastEmitted = new WeakMap<View, unknown>()
  const widget: FunctionalComponent<WidgetProps> = (block) => {
    const { view, vars, control } = block
    const { onInput, onChange, onKeyup, value, checked, type, ...rest } = control
    const own = {
      modelValue: takesText(component, block, lastEmitted.get(view)) ? view.value : view.data,
      'onUpdate:modelValue'(emitted: unknown) {
        if (emitted != null) lastEmitted.set(view, emitted)
        if (takesText(component, block, emitted)) view.value = emitted ?? ''
        else view.data = emitted ?? null
      },
    }
    const { onInput: input, onChange: change, onKeyup: keyup } = vars.attr
    const given = typeof props === 'function' ? props(block) : props
    return h(component, mergeProps(rest, { onInput: input, onChange: change, onKeyup: keyup }, own, given ?? {}))
  }
  widget.props = ['view', 'vars', 'control']
  return widget
}

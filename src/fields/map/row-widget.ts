import { defineComponent, h, mergeProps, type Component, type VNode } from 'vue'
import type { WidgetProps } from '../../components/block-props.js'
import { FormErrors, FormHelp, FormWidget } from '../../components/parts.js'
import { useLook } from '../../components/use-look.js'
import { say } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import { mapMessages } from '../../locale/messages/map.js'
import type { Attributes } from '../../type/options.js'
import type { View } from '../../type/view.js'

/** A label on every row would say the same again and again, so it names the control, and shows while that is empty. */
function naming(view: View, unlabelled: 'mapKey' | 'mapValue'): Attributes {
  const { label, attr, compound, choices, checked } = view.vars
  const name = label || view.translate(say(mapMessages, unlabelled))
  const takesText = !compound && !choices && checked === undefined
  return { 'aria-label': attr['aria-label'] ?? name, ...(takesText && !attr.placeholder && { placeholder: name }) }
}

/** A key beside its value, each with its errors. A value that has rows of its own goes below the key. */
export const MapRowWidget = defineComponent({
  name: 'MapRow',
  props: ['view', 'control'],
  setup(props: Omit<WidgetProps, 'vars'>) {
    const look = useLook()
    const cell = (view: View, attr: Attributes): VNode =>
      h('div', { class: look('pair-cell') }, [
        h(FormWidget as Component, { view, ...attr }),
        h(FormErrors as Component, { view }),
        h(FormHelp as Component, { view }),
      ])
    return () => {
      const { view, control } = props
      const [key, value] = [view.get('key'), view.get('value')]
      const { compound, layout, expanded } = value.vars
      const name = { label: view.parent!.vars.label || '', number: view.vars.index! + 1 }
      const own = {
        class: look(compound && !layout && !expanded ? 'stacked-pair' : 'pair'),
        role: 'group',
        'aria-label': view.translate(say(coreMessages, 'entry', name)).trim(),
      }
      return h('div', mergeProps(own, control), [
        cell(key, naming(key, 'mapKey')),
        cell(value, naming(value, 'mapValue')),
      ])
    }
  },
})

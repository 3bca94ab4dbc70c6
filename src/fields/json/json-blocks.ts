import { defineComponent, h, type Component } from 'vue'
import type { WidgetProps } from '../../components/block-props.js'
import { FormWidget } from '../../components/parts.js'
import { useLook } from '../../components/use-look.js'

const InCodeFont = defineComponent({
  name: 'JsonWidget',
  props: ['view'],
  setup(props: Pick<WidgetProps, 'view'>) {
    const look = useLook()
    return () => h(FormWidget as Component, { view: props.view, class: look('code') })
  },
})

/** The theme's textarea and display, in a font whose columns can be counted. */
export const jsonBlocks: Record<string, Component> = { json_widget: InCodeFont, json_display: InCodeFont }

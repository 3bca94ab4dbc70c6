// A theme as an app writes one: a row of the three part components, and an input component.
import { h } from 'vue'
import { defineTheme, FormErrors, FormLabel, FormWidget } from '../../dist/index.js'
import { pageOf, typeOf } from '../contenders/vue-form-blocks.js'

export { install } from '../contenders/vue-form-blocks.js'

const Row = {
  props: ['view', 'vars'],
  setup: (props) => () => {
    const { view } = props
    return h('div', { class: 'row' }, [h(FormLabel, { view }), h(FormWidget, { view }), h(FormErrors, { view })])
  },
}

const Input = {
  props: ['view', 'vars', 'control'],
  setup: (props) => () => h('input', { ...props.control, class: 'input' }),
}

const themes = [defineTheme({ name: 'own', blocks: { form_row: Row, form_widget_simple: Input } })]

export const flat = pageOf((fields) => ({ type: typeOf(fields), themes }))

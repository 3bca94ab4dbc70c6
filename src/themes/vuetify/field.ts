import { defineComponent, h, type Component } from 'vue'
import { FormLabel, type View } from '../../index.js'
import { useRowLabel } from './row.js'

/** One of Vuetify's fields, with its row's label inside. Help and errors stay the row's, so their blocks still count. */
export const Field: Component = defineComponent(
  (props: { is: Component; view: View }, { attrs, slots }) => {
    const hasLabel = useRowLabel(props.view)
    const label = (): unknown => h(FormLabel as Component, { view: props.view, vars: { element: 'span' }, for: null })
    return () => {
      const state = { hideDetails: true, error: !!attrs['aria-invalid'] }
      // Vuetify points to its label also where it has drawn none.
      const naming = hasLabel ? {} : { 'aria-labelledby': undefined }
      return h(props.is, { ...state, ...naming, ...attrs }, hasLabel ? { ...slots, label } : { ...slots })
    }
  },
  { name: 'VuetifyField', props: ['is', 'view'], inheritAttrs: false },
)

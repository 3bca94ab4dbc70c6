import Message from 'primevue/message'
import { h, mergeProps, type FunctionalComponent } from 'vue'
import type { Attributes, BlockProps } from '../../index.js'

/** A line under a field, or a box for the errors of the whole form. */
export const Errors: FunctionalComponent<BlockProps> = ({ view, vars }) => {
  if (!vars.errors.length) return null
  const isUnderField = view.parent || !vars.compound
  const own = {
    id: `${vars.id}_errors`,
    severity: 'error',
    // A failed submit focuses these where there is no control to focus.
    tabindex: vars.compound ? -1 : undefined,
    ...(isUnderField
      ? { class: 'fb-ui-errors fb-p-errors', variant: 'simple', size: 'small' }
      : { class: 'fb-p-form-errors' }),
  }
  return h(Message, mergeProps(own, vars.errorsAttr as Attributes), () =>
    vars.errors.map(({ message }) => h('div', message)),
  )
}
Errors.props = ['view', 'vars']

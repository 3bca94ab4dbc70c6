import { FormContextKey, PublicFormContextKey } from 'vee-validate'
import { provide } from 'vue'
import type { RootView } from '../../type/view.js'
import type { RootNode } from '../../view/index.js'
import { formContext } from './form-context.js'

/**
 * Lets the vee-validate inputs below this component work on a form: `useField`, `<Field>`, `<ErrorMessage>` and
 * `useFieldArray` read and write it and see its errors, and their own rules block a submit.
 * @example
 * const form = useForm(AddressType, { onSubmit: save })
 * useVeeValidateBridge(form)
 */
export function useVeeValidateBridge(form: Pick<RootView, 'isSubmitting' | 'toFormData'>): void {
  const context = formContext(form as RootNode) as never
  provide(FormContextKey, context)
  provide(PublicFormContextKey, context)
}

import { ErrorCodes, getCurrentInstance, handleError, inject, onMounted, ssrContextKey } from 'vue'
import type { CommonOptions } from './type/options.js'
import type { Type } from './type/type.js'
import type { RootView } from './type/view.js'
import { plainChainOf, takeId, useAppState } from './view/app-state.js'
import { createForm } from './view/create-form.js'
import { FormState, type FormOptions } from './view/form-state.js'

/**
 * Turns a type into a reactive tree of views, and returns its root. It also works outside a component.
 * @example
 * const form = useForm(TaskType, { data: () => props.task, onSubmit: (task) => api.save(task) })
 */
export function useForm(type: Type, options: FormOptions & CommonOptions = {}): RootView {
  const app = useAppState()
  const instance = getCurrentInstance()
  const form = new FormState(options, app?.wording ?? {}, (error) =>
    handleError(error, instance, ErrorCodes.COMPONENT_EVENT_HANDLER),
  )
  // The server and the hydrating browser must draw the same form, so neither may see choices that load late.
  const hydrates = !!instance?.vnode.el && !instance.isMounted
  if (hydrates || (instance && inject(ssrContextKey, null))) {
    form.held = new Promise((resolve) => (form.release = resolve))
    if (hydrates) onMounted(form.release!)
  }
  const root = createForm(type, form, app?.chainOf ?? plainChainOf)
  if (app) takeId(form, app)
  return root
}

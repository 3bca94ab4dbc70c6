import { getCurrentScope, isRef, onScopeDispose, toValue, watch } from 'vue'
import type { ChainOf } from '../type/chain.js'
import { toField } from '../type/field.js'
import { mergeOptions } from '../type/merge-options.js'
import { Plan } from '../type/plan.js'
import { definitionOf, type Type } from '../type/type.js'
import type { RootView } from '../type/view.js'
import { build } from './build.js'
import { withoutEvent } from './editing.js'
import { toFormData } from './form-data.js'
import type { FormState } from './form-state.js'
import { setUp, stopWatching } from './lifecycle.js'
import { freeze } from './live-data.js'
import type { ViewNode } from './node.js'
import { submit } from './submit.js'
import { verifyPlan } from './verify.js'

/** All roots share these getters: V8 stores a getter with the objects' shape, where a closure would keep its form alive. */
const SUBMIT_STATE = {
  isSubmitting: {
    get(this: ViewNode) {
      return this.form.isSubmitting.value
    },
  },
  submitCount: {
    get(this: ViewNode) {
      return this.form.submitCount.value
    },
  },
}

/** Builds the tree of a form, and ties it to the current effect scope. */
export function createForm(given: Type, form: FormState, chainOf: ChainOf): ViewNode & RootView {
  const { data: source, name, ...options } = form.options
  const { type, options: fieldOptions } = toField(given, '', '')
  const field = { type, options: mergeOptions(mergeOptions({}, fieldOptions), options) }
  const plan = new Plan(chainOf, field, name ?? definitionOf(type).name ?? 'form')
  const data = toValue(source) ?? undefined
  verifyPlan(form, plan, data, '', 0)

  form.id = form.wantedId = options.id ?? plan.key.replace(/^[_\d]+/, '')
  const root = (form.root = build(plan, form, null))
  root.write(freeze(root, data), true)
  setUp(root)

  if (isRef(source) || typeof source === 'function') {
    // Synchronous, so that it also holds in a server render and nothing sees the old data with the new source.
    watch(source as () => unknown, (next) => root.reset(next ?? plan.options.defaultData ?? null), { flush: 'sync' })
  }
  if (getCurrentScope()) onScopeDispose(() => form.watching.forEach(stopWatching))

  // `@click="form.reset"` and destructuring both call a method without its object.
  for (const name of ['get', 'validate', 'reset', 'setErrors', 'focus'] as const) {
    root[name] = root[name].bind(root) as never
  }
  return Object.defineProperties(root, {
    ...SUBMIT_STATE,
    submit: { value: (button?: ViewNode) => submit(form, withoutEvent(button)) },
    toFormData: { value: () => toFormData(form) },
  }) as ViewNode & RootView
}

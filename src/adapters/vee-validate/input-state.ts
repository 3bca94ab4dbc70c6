import { computed, onScopeDispose, toValue, watch, type MaybeRefOrGetter } from 'vue'
import {
  afterBlur,
  lendConstraint,
  reviewErrors,
  showOutsideErrors,
  untouch,
  viewAt,
  type ViewNode,
} from '../../view/index.js'
import { read } from './values.js'

/** What `useField` says of itself. */
export interface InputConfig {
  type?: string
  validate?(options: { mode: 'silent' }): Promise<{ errors: string[] }>
}

/** For each view whose input is validating, whether what it was asked about still stands. */
const asked = new WeakMap<ViewNode, () => boolean>()

export const messagesOf = (view: ViewNode | undefined): string[] => view?.errors.map(({ message }) => message) ?? []

export function setTouched(view: ViewNode | undefined, touched: boolean): void {
  if (view && touched) afterBlur(view)
  else if (view) untouch(view)
}

/** Shows what an input's own rules found. The view's next check replaces it, and a pass clears no error of the tree's. */
export function setInputErrors(view: ViewNode | undefined, given: string | string[] | undefined): void {
  if (!view) return
  const isCurrent = asked.get(view)
  showOutsideErrors(view, [given || []].flat(), isCurrent && (() => !isCurrent()))
}

/** Puts an input's rules before the constraints of the view that it names, for as long as it is mounted. */
function lendRules(target: () => ViewNode | undefined, validate: NonNullable<InputConfig['validate']>): void {
  async function rule(): Promise<string[] | true> {
    const { errors } = await validate({ mode: 'silent' })
    return errors.length ? errors : true
  }
  // A list of functions is rules to vee-validate 4 and 5, so it also runs on an empty field and can say "required" itself.
  const rules: object = [rule]
  watch(
    target,
    (view, _, onCleanup) => {
      if (view) onCleanup(lendConstraint(view, rules))
    },
    { immediate: true, flush: 'sync' },
  )
  onScopeDispose(() => {
    const view = target()
    if (view) reviewErrors(view)
  })
}

/** The state of a path, which is also an input's `meta`. It holds nothing: all of it is the view's. */
export function stateAt(root: ViewNode, path: MaybeRefOrGetter<string>, config?: InputConfig): object {
  const found = computed(() => viewAt(root, toValue(path)))
  const errors = computed(() => messagesOf(found.value))
  const of = <Value>(
    get: (view: ViewNode) => Value,
    set?: (view: ViewNode, value: Value) => void,
  ): PropertyDescriptor => ({
    enumerable: true,
    get: () => found.value && get(found.value),
    set: (value) => found.value && set?.(found.value, value),
  })
  if (config?.validate) lendRules(() => found.value, config.validate)
  return Object.defineProperties(
    { id: 0, type: config?.type, __flags: { pendingUnmount: {}, pendingReset: false } },
    {
      path: { enumerable: true, get: () => toValue(path) },
      errors: { enumerable: true, get: () => errors.value },
      value: of(read),
      valid: of((view) => view.valid),
      dirty: of((view) => view.dirty),
      required: of((view) => view.vars.required),
      validated: of((view) => view.touched || !view.valid || view.revealed),
      touched: of((view) => view.touched, setTouched),
      pending: of(
        (view) => view.pending,
        (view, pending) => {
          const { epoch, data } = view
          if (pending) asked.set(view, () => view.epoch === epoch && view.data === data)
          else asked.delete(view)
        },
      ),
      // Checkboxes of one name share a list.
      multiple: of((view) => Array.isArray(view.data)),
    },
  )
}

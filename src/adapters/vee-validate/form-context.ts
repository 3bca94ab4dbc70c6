import { computed, toValue, type MaybeRefOrGetter } from 'vue'
import { detach, isBlank, isPlain } from '../../data/plain.js'
import { clearServerErrors, viewAt, type CollectionNode, type RootNode, type ViewNode } from '../../view/index.js'
import { fieldArraysOf } from './field-arrays.js'
import { messagesOf, setInputErrors, setTouched, stateAt, type InputConfig } from './input-state.js'
import { read, veePath, write } from './values.js'

const nothing = (): void => {}

/** Writes the fields that the values name, and leaves the others. */
function merge(view: ViewNode | undefined, values: unknown): void {
  if (!view || view.isField || view.plan.entry || !isPlain(values)) return write(view, values)
  for (const [key, value] of Object.entries(values)) merge(view.child(key), value)
}

/**
 * What vee-validate's inputs ask of the form above them, answered from the tree. With its own `useForm` there would be
 * two copies of each value and error, which overwrite each other and lose track of entries that move.
 */
export function formContext(root: RootNode): object {
  // While a list changes, an input may for a moment name an entry that is gone.
  const at = (path: string): ViewNode | undefined => viewAt<ViewNode>(root, path)
  const each =
    <Value>(set: (view: ViewNode | undefined, value: Value) => void) =>
    (byPath: Record<string, Value>): void =>
      Object.entries(byPath).forEach(([path, value]) => set(at(path), value))

  const errorBag = computed(() => {
    const bag: Record<string, string[]> = Object.create(null)
    for (const { path, message } of root.allErrors) (bag[veePath(path)] ??= []).push(message)
    return bag
  })
  const errors = computed(() =>
    Object.fromEntries(Object.entries(errorBag.value).map(([path, [first]]) => [path, first])),
  )

  return {
    values: read(root),
    errors,
    errorBag,
    meta: computed(() => ({ valid: root.valid, dirty: root.dirty, touched: root.touched, pending: root.pending })),
    isSubmitting: computed(() => root.isSubmitting),
    isValidating: computed(() => root.pending),
    submitCount: computed(() => root.submitCount),
    keepValuesOnUnmount: true,
    fieldArrays: fieldArraysOf(root),

    createPathState(path: MaybeRefOrGetter<string>, config: InputConfig): object {
      // It throws, with the near names, where an input would otherwise take text that goes nowhere.
      root.get(toValue(path))
      return stateAt(root, path, config)
    },
    getPathState: (path: string) => at(path) && stateAt(root, path),
    removePathState: nothing,
    unsetPathValue: nothing,
    /** `useFieldArray` names the entry that it removes, which its new list cannot where two are equal. */
    destroyPath(path: string): void {
      const entry = at(path)
      if (entry) (entry.parent as CollectionNode).remove(entry)
    },

    // The tree keeps the baseline. So `resetField()` hands on `undefined`, for which a view goes back to its own.
    initialValues: { value: {} },
    unsetInitialValue: nothing,
    setFieldInitialValue: (path: string, value: unknown) => at(path)?.reset(value),
    stageInitialValue(path: string, value: unknown, byInput?: boolean): void {
      const view = at(path)
      if (byInput && view?.isField && view.empty && !view.dirty && value !== false && !isBlank(value)) view.reset(value)
    },

    setFieldValue: (path: string, value: unknown) => write(at(path), value),
    setValues: (values: unknown) => merge(root, values),
    setFieldError: (path: string, given?: string | string[]) => setInputErrors(at(path), given),
    setErrors: each(setInputErrors),
    setFieldTouched: (path: string, touched: boolean) => setTouched(at(path), touched),
    setTouched: each(setTouched),
    isFieldTouched: (path: string) => !!at(path)?.touched,
    isFieldDirty: (path: string) => !!at(path)?.dirty,
    isFieldValid: (path: string) => !!at(path)?.valid,
    resetField: (path: string, state?: { value?: unknown }) => at(path)?.reset(state?.value),
    handleReset: () => root.reset(),
    resetForm: (state?: { values?: unknown }) => root.reset(state?.values),

    async validate(options?: { mode?: string }): Promise<object> {
      // `useFieldArray` asks for a quiet run after each change. The tree knows by itself what to check then.
      const valid = (options?.mode ?? 'force') === 'force' ? await root.validate() : root.valid
      return { valid, errors: errors.value, results: {} }
    },
    async validateField(path: string): Promise<object> {
      const view = root.get(path)
      return { valid: await view.validate(), errors: messagesOf(view) }
    },
    handleSubmit: (handler: (data: unknown) => unknown) => async (event?: unknown) => {
      if (event instanceof Event) event.preventDefault()
      clearServerErrors(root)
      if (await root.validate()) return handler(detach(root.submitted()))
    },
  }
}

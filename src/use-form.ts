import { onMounted, type MaybeRefOrGetter } from 'vue'
import type { FormOptions } from './type/form-options.js'
import type { InputOf, Submitted } from './type/infer/data.js'
import type { RecordOptions, SourceOf } from './type/infer/edit-options.js'
import type { Infer, Known, OptionsFor, Sketch, Transformed, Untransformed } from './type/infer/options-for.js'
import type { At, Merge, None, Settled } from './type/infer/records.js'
import type { ShapeOf } from './type/infer/shape.js'
import type { RootFor } from './type/infer/views.js'
import type { CommonOptions } from './type/options.js'
import type { Type } from './type/type.js'
import type { FormError, RootView, View } from './type/view.js'
import { createForm, holdOutcomes, plainChainOf, releaseOutcomes, takeId, useAppState } from './view/index.js'
import { currentInstance, hydratedNode, isServerRender, reportError } from './vue/internals.js'

type NameOf<T, Given> = At<
  Given,
  'name',
  T extends Type<string, unknown, unknown, { name: infer Name }> ? Name : string
> &
  string

type Root<T, Given, Source> = RootFor<
  ShapeOf<T, Given>,
  string extends NameOf<T, Given> ? string : `_${NameOf<T, Given>}`,
  [Source] extends [null | undefined] ? unknown : Source
>

interface Outcome<Form> {
  form: Form
  /** The submit button that was clicked. */
  button: View | undefined
}

interface RootOptions<T, Given, Loaded, Source = SourceOf<T, Given, Loaded>> extends Omit<
  FormOptions,
  'data' | 'keepEdits' | 'model' | 'onSubmit' | 'onInvalid'
> {
  /** It is never mutated, and its keys that are no field pass through. As a ref or a getter, a new object resets the form. */
  data?: MaybeRefOrGetter<Loaded>
  // Both are awaited. Their result is `void`, so that they may use the form that they are options of.
  onSubmit?: (
    data: Settled<Submitted<ShapeOf<T, Given>, Source>>,
    context: Outcome<Settled<Root<T, Given, Source>>>,
  ) => void
  onInvalid?: (errors: readonly FormError[], context: Outcome<Settled<Root<T, Given, Source>>>) => void
}

/**
 * Turns a type into a reactive tree of views, and returns its root. It also works outside a component.
 * @example
 * const form = useForm(TaskType, { data: () => props.task, onSubmit: (task) => api.save(task) })
 */
export function useForm<
  T extends Type,
  const Given = None,
  const Early = None,
  const Inner = None,
  const Choices = unknown,
  Source extends InputOf<ShapeOf<T, Known<T, Early, Inner, Choices>>, unknown, Source> | null | undefined = undefined,
  Data = Untransformed<T, Known<T, Early, Inner, Choices>>,
>(
  type: T,
  options?: OptionsFor<T, Early, Inner, Choices, Data> &
    RootOptions<T, Transformed<Merge<Early, Known<T, Early, Inner, Choices>>, Data>, Source> &
    RecordOptions<T, ShapeOf<T, Known<T, Early, Inner, Choices>>, Early, SourceOf<T, Early, Source>> &
    Infer<T, Given & Sketch<Early, Inner, Choices>>,
): Settled<Root<T, Transformed<Given, Data>, SourceOf<T, Given, Source>>>
export function useForm(type: Type, options: FormOptions & CommonOptions = {}): RootView {
  const app = useAppState()
  const instance = currentInstance()
  const report = (error: unknown): void => reportError(error, instance)
  const root = createForm(type, { options, wording: app?.wording ?? {}, report }, app?.chainOf ?? plainChainOf)
  // The server and the hydrating browser must draw the same form, so neither may see choices that load late.
  const hydrates = !!hydratedNode()
  if (hydrates || (instance && isServerRender())) holdOutcomes(root)
  if (hydrates) onMounted(() => releaseOutcomes(root))
  if (app) takeId(root, app.ids)
  return root
}

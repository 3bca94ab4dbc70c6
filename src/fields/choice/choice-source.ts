import { computed, onScopeDispose, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { oncePer } from '../../data/once-per.js'
import { warn } from '../../diagnostics/warnings.js'
import { fail } from '../../diagnostics/errors.js'
import type { View } from '../../type/view.js'
import { isThenable } from '../../data/thenable.js'
import { observe } from '../../vue/internals.js'
import { ChoiceList } from './choice-list.js'
import { isChoices, offersOf } from './offers.js'
import type { Choices, ChoosingOptions, LoaderOptions } from './options.js'

/** `isMistake` tells a fault in the app's code, which its developer must hear of, from a rejection. */
type Load = { state: 'ready' | 'loading' | 'failed'; choices?: Choices; error?: unknown; isMistake?: boolean }

/** A view's choices, which may load late. */
interface ChoiceSource {
  list: ComputedRef<ChoiceList>
  state: ComputedRef<Load['state']>
  /** What the getter threw, or the promise was rejected with. */
  error: ComputedRef<unknown>
  /** Follows the choices for as long as the current scope lasts. */
  follow(): void
}

function ready(choices: unknown, view: View): Load {
  if (choices == null || isChoices(choices)) return { state: 'ready', choices: choices ?? undefined }
  return fail('wrong-option', view.path, 'choices', 'an array, a record or a promise of one')
}

/** Shows a failure at once, and again after a reset: nothing else would before the field is left. */
function showFailures(view: View, load: Ref<Load>): void {
  let shown: Load | undefined
  // Not within the write that caused it, which may go on to change more.
  const later = (step: () => unknown): Promise<unknown> => Promise.resolve().then(step)
  const isUnshown = (): boolean => load.value.state === 'failed' && view.active && view.valid

  function update(): unknown {
    if (isUnshown()) {
      if (process.env.NODE_ENV !== 'production' && load.value.isMistake && shown !== load.value) {
        warn(view, 'choices-failed', `"${view.path}"`, load.value.error)
      }
      shown = load.value
      return view.validate()
    }
    if (!shown || load.value.state === 'failed') return
    shown = undefined
    // Having been validated, a field that nobody has reached would go on to say "required".
    if (!view.dirty && !view.touched && !view.root.submitCount) view.reset()
  }
  watch([isUnshown, load], () => (shown || isUnshown()) && later(update), { immediate: true, flush: 'sync' })
}

function createSource(view: View): ChoiceSource {
  const load = shallowRef<Load>({ state: 'loading' })
  const state = computed(() => load.value.state)
  const list = computed(() => {
    const options = view.options as ChoosingOptions & LoaderOptions
    const { state, choices } = load.value
    if (state !== 'ready') return new ChoiceList([], options)
    const given = choices && offersOf(choices, options)
    return new ChoiceList(options.choiceLoader?.(given, view) ?? given ?? [], options)
  })

  function settle(outcome: PromiseSettledResult<unknown>): void {
    try {
      load.value =
        outcome.status === 'fulfilled' ? ready(outcome.value, view) : { state: 'failed', error: outcome.reason }
    } catch (error) {
      load.value = { state: 'failed', error, isMistake: true }
    }
  }

  function follow(): void {
    let last: PromiseSettledResult<unknown> | undefined
    let next: PromiseSettledResult<unknown>
    function take(): void {
      if (next.status === 'fulfilled' && last?.status === 'fulfilled' && next.value === last.value) return
      const given = (last = next)
      const promise = given.status === 'fulfilled' && isThenable(given.value) ? given.value : undefined
      view.waitFor(promise, settle)
      if (given.status === 'rejected') load.value = { state: 'failed', error: given.reason, isMistake: true }
      else load.value = promise ? { state: 'loading' } : ready(given.value, view)
    }
    // A watcher would run the getter to see whether it changed, where nothing catches what it throws.
    const observer = observe(
      () => {
        try {
          next = { status: 'fulfilled', value: view.options.choices }
        } catch (reason) {
          next = { status: 'rejected', reason }
        }
      },
      () => {
        observer.run()
        take()
      },
    )
    onScopeDispose(() => observer.stop())
    take()
    showFailures(view, load)
  }
  return { list, state, error: computed(() => load.value.error), follow }
}

export const sourceOf = /* @__PURE__ */ oncePer(createSource)

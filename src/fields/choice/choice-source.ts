import { computed, effect, shallowRef, warn, watch, type ComputedRef } from 'vue'
import { fail } from '../../diagnostics/errors.js'
import type { View } from '../../type/view.js'
import { isThenable } from '../../validation/run-constraint.js'
import { ChoiceList } from './choice-list.js'
import { isChoices, offersOf } from './offers.js'
import type { Choices, ChoosingOptions, LoaderOptions } from './options.js'

type Load = { state: 'ready' | 'loading' | 'failed'; choices?: Choices; error?: unknown }

/** A view's choices, which may load late. */
interface ChoiceSource {
  list: ComputedRef<ChoiceList>
  state: ComputedRef<Load['state']>
  /** What the getter threw, or the promise was rejected with. */
  error: ComputedRef<unknown>
  /** Follows the choices for as long as the current scope lasts. */
  follow(): void
}

const sources = new WeakMap<View, ChoiceSource>()

function ready(choices: unknown, view: View): Load {
  if (choices == null || isChoices(choices)) return { state: 'ready', choices: choices ?? undefined }
  return fail('wrong-option', view.path, 'choices', 'an array, a record or a promise of one')
}

/** A mistake in the app's code fails the field as a rejection does, and is pointed out to its developer. */
function broken(error: unknown, view: View): Load {
  if (process.env.NODE_ENV !== 'production') warn(`[vue-form-blocks] The choices of "${view.path}" failed: ${error}`)
  return { state: 'failed', error }
}

function createSource(view: View): ChoiceSource {
  const load = shallowRef<Load>({ state: 'loading' })
  const state = computed(() => load.value.state)
  const list = computed(() => {
    const options = view.options as ChoosingOptions & LoaderOptions
    const { state, choices } = load.value
    if (state !== 'ready') return new ChoiceList([], options)
    return new ChoiceList(options.choiceLoader?.(choices, view) ?? offersOf(choices ?? [], options), options)
  })

  function settle(outcome: PromiseSettledResult<unknown>): void {
    try {
      load.value =
        outcome.status === 'fulfilled' ? ready(outcome.value, view) : { state: 'failed', error: outcome.reason }
    } catch (error) {
      load.value = broken(error, view)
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
      if (given.status === 'rejected') load.value = broken(given.reason, view)
      else load.value = promise ? { state: 'loading' } : ready(given.value, view)
    }
    // A watcher would run the getter to see whether it changed, where nothing catches what it throws.
    const read = effect(
      () => {
        try {
          next = { status: 'fulfilled', value: view.options.choices }
        } catch (reason) {
          next = { status: 'rejected', reason }
        }
      },
      { scheduler: () => (read(), take()) },
    )
    take()
    // Nothing else would show the failure before the field is left.
    watch(
      () => state.value === 'failed' && view.active && load.value,
      (failed) => failed && Promise.resolve().then(() => load.value === failed && view.validate()),
      { immediate: true, flush: 'sync' },
    )
  }
  return { list, state, error: computed(() => load.value.error), follow }
}

export function sourceOf(view: View): ChoiceSource {
  if (!sources.has(view)) sources.set(view, createSource(view))
  return sources.get(view)!
}

import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import type { View } from '../../type/view.js'
import { isThenable } from '../../validation/run-constraint.js'
import { ChoiceList } from './choice-list.js'
import type { Choices, ChoosingOptions } from './options.js'

/** A view's choices, which may load late. */
interface ChoiceSource {
  list: ComputedRef<ChoiceList>
  state: ComputedRef<'ready' | 'loading' | 'failed'>
  /** Follows the choices for as long as the current scope lasts. */
  follow(): void
}

const sources = new WeakMap<View, ChoiceSource>()

function createSource(view: View): ChoiceSource {
  const given = shallowRef<unknown>()
  const outcome = shallowRef<PromiseSettledResult<unknown>>()
  const following = shallowRef(false)
  // A server render runs a getter anew on each read, which would start a new load each time.
  const current = (): unknown => (following.value ? given.value : view.options.choices)
  const state = computed(() => {
    if (!isThenable(current())) return 'ready'
    return !outcome.value ? 'loading' : outcome.value.status === 'rejected' ? 'failed' : 'ready'
  })
  const list = computed(() => {
    const source = current()
    const choices = isThenable(source) ? (outcome.value?.status === 'fulfilled' ? outcome.value.value : []) : source
    return new ChoiceList((choices ?? []) as Choices, view.options as ChoosingOptions, view.path)
  })

  function load(source: unknown): void {
    following.value = true
    given.value = source
    outcome.value = undefined
    view.waitFor(isThenable(source) ? source : undefined, (settled) => {
      outcome.value = settled
      // Nothing else would show it before the field is left.
      if (settled.status === 'rejected') view.validate().catch(() => {})
    })
  }
  return { list, state, follow: () => watch(() => view.options.choices, load, { immediate: true, flush: 'sync' }) }
}

export function sourceOf(view: View): ChoiceSource {
  if (!sources.has(view)) sources.set(view, createSource(view))
  return sources.get(view)!
}

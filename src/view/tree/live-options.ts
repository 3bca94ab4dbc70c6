import { computed } from 'vue'
import { unlessDeclared } from '../../type/chain.js'
import { contextOf, readOption } from '../../type/merge-options.js'
import type { ResolvedOptions } from '../../type/options.js'
import type { Plan } from '../../type/plan.js'
import type { View } from '../../type/view.js'

class Thrown {
  constructor(readonly error: unknown) {}
}

/**
 * Caches a getter, and throws what it threw to each reader. A computed value that throws tells only its first reader,
 * and in Vue 3.6 that reader does not come to follow it.
 */
function cached(getter: () => unknown): () => unknown {
  const outcome = computed(() => {
    try {
      return getter()
    } catch (error) {
      return new Thrown(error)
    }
  })
  return () => {
    const { value } = outcome
    if (value instanceof Thrown) throw value.error
    return value
  }
}

/** One of the options that an app's type may take the name of. */
export const ownOption = <Value>({ plan }: { plan: Plan }, name: string): Value | undefined =>
  unlessDeclared<Value>(plan.chain, plan.options, name)

/** A view's options, with each ref or getter read on demand. */
export function withLiveOptions({ options, live }: Plan, view: View): ResolvedOptions {
  const resolved = { ...options }
  for (const name of live) {
    let read: (() => unknown) | undefined
    const get = (): unknown => (read ??= cached(() => readOption(options[name], contextOf(view))))()
    Object.defineProperty(resolved, name, { get })
  }
  return resolved as ResolvedOptions
}

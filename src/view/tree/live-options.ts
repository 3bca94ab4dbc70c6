import { computed, type ComputedRef } from 'vue'
import { readOption } from '../../type/merge-options.js'
import type { OptionContext, ResolvedOptions } from '../../type/options.js'
import type { Plan } from '../../type/plan.js'
import type { View } from '../../type/view.js'

/** A view's options, with each ref or getter read on demand. */
export function withLiveOptions({ options, live }: Plan, view: View): ResolvedOptions {
  const resolved = { ...options }
  for (const name of live) {
    let value: ComputedRef<unknown> | undefined
    const read = (): unknown =>
      readOption(options[name], { view, parent: view.parent, form: view.root } as OptionContext)
    Object.defineProperty(resolved, name, { get: () => (value ??= computed(read)).value })
  }
  return resolved as ResolvedOptions
}

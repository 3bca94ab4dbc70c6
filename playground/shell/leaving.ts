import { onScopeDispose } from 'vue'

const guards = new Set<() => boolean>()

/** The playground has no router. This is its `onBeforeRouteLeave`: the page stays if the guard gives `false`. */
export function onBeforePageLeave(guard: () => boolean) {
  guards.add(guard)
  onScopeDispose(() => guards.delete(guard))
}

export const mayLeave = () => [...guards].every((guard) => guard())

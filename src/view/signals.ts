import {
  computed,
  effectScope,
  getCurrentScope,
  ReactiveEffect,
  shallowRef,
  triggerRef,
  type ComputedRef,
  type Ref,
} from 'vue'

// What can change about a view. Each gets its ref only when it is first read, as most never are.
export const DATA = 0
/** Its typed text, its errors, and whether it is busy. */
export const STATE = 1
export const INDEX = 2
export const PLACED = 3
export const REST = 4
/** The marks of marks.ts follow. */
export const FIRST_MARK = 5

interface Observable {
  signals: (Ref<unknown> | undefined)[]
  memos?: Record<string, ComputedRef<unknown>>
}

export const track = (target: Observable, signal: number): unknown => (target.signals[signal] ??= shallowRef()).value

let writes = 0

/** It grows whenever some view's data changes. */
export const dataVersion = (): number => writes

export function trigger(target: Observable, signal: number): void {
  if (signal === DATA) writes++
  const ref = target.signals[signal]
  if (ref) triggerRef(ref)
}

/** A computed value that is made on first use. */
export const memo = <Value>(target: Observable, name: string, getter: () => Value): Value =>
  ((target.memos ??= {})[name] ??= computed(getter)).value as Value

/** An effect that no component's scope takes for its own. */
export const freeEffect = <Result>(run: () => Result): ReactiveEffect<Result> =>
  getCurrentScope() ? effectScope(true).run(() => new ReactiveEffect(run))! : new ReactiveEffect(run)

/** Keeps a caller's watcher from depending on all that a write reads. */
export function untracked<Result>(run: () => Result): Result {
  const effect = freeEffect(run)
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}

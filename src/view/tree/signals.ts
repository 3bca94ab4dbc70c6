import { computed, shallowRef, triggerRef } from 'vue'
import { PerView } from './per-view.js'

/** One way in which a view can change. Who tracks it for a view is woken when it is triggered for that view. */
export class Signal {
  readonly #refs = new PerView(() => shallowRef())

  track(view: object): unknown {
    return this.#refs.of(view).value
  }

  trigger(view: object): void {
    const ref = this.#refs.find(view)
    if (ref) triggerRef(ref)
  }
}

class DataSignal extends Signal {
  #version = 0
  #tracked: Set<object> | undefined

  /** It grows whenever any view's data changes. */
  get version(): number {
    return this.#version
  }

  /** The views whose data a function reads. */
  trackedBy(read: () => void): Set<object> {
    const outer = this.#tracked
    const tracked = (this.#tracked = new Set<object>())
    try {
      read()
    } finally {
      this.#tracked = outer
    }
    return tracked
  }

  override track(view: object): unknown {
    this.#tracked?.add(view)
    return super.track(view)
  }

  override trigger(view: object): void {
    this.#version++
    super.trigger(view)
  }
}

/** Its data, or its list of entries. */
export const DATA = new DataSignal()

/** An entry's place in its collection. */
export const POSITION = new Signal()

/** Anything else that a field's row draws. Its row reads all of that, so one signal serves every room. */
export const REDRAW = new Signal()

/** Makes a function of a view into one whose result is cached for each view, as `computed` caches. */
export function cachedPerView<Owner extends object, Value>(getter: (view: Owner) => Value): (view: Owner) => Value {
  const values = new PerView((view: Owner) => computed(() => getter(view)))
  return (view) => values.of(view).value
}

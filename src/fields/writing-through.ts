import { isMutator } from '../data/mutators.js'
import { detach, isPlain } from '../data/plain.js'
import type { View } from '../type/view.js'
import { untracked } from '../vue/internals.js'

type Change = (target: object) => unknown

/** What each view last handed out, and the data that it is a copy of. */
const latest = new WeakMap<View, { data: unknown; exposed: object }>()

/** Unlike an assignment, this makes `__proto__` a key like any other. */
const setKey = (target: object, key: PropertyKey, value: unknown): boolean =>
  key === '__proto__'
    ? Reflect.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
    : Reflect.set(target, key, value)

/** A piece of a view's data, in which each write is also made at the same path of the data as it is by then. */
function writable(view: View, copy: object, path: string[]): object {
  const inner = new WeakMap<object, object>()

  function write(change: Change): unknown {
    // A watcher that writes must not come to depend on what it wrote.
    const data = untracked(() => detach(view.data))
    const target = path.reduce((above, key) => (isPlain(above) && Object.hasOwn(above, key) ? above[key] : null), data)
    if (isPlain(target) && Array.isArray(target) === Array.isArray(copy)) {
      change(target)
      view.data = data
    }
    // The view has other data by now, and may come back to what this is a copy of.
    latest.delete(view)
    return change(copy)
  }

  return new Proxy(copy, {
    get(_, key) {
      const value = Reflect.get(copy, key)
      if (typeof key === 'symbol') return value
      // One edit, where the method itself would make one for each item that it shifts.
      if (Array.isArray(copy) && isMutator(key))
        return (...given: unknown[]) => write((list) => value.apply(list, detach(given)))
      if (!isPlain(value) || !Object.hasOwn(copy, key)) return value
      if (!inner.has(value)) inner.set(value, writable(view, value, [...path, key]))
      return inner.get(value)
    },
    set: (_, key, value) => !!write((target) => setKey(target, key, detach(value))),
    deleteProperty: (_, key) => !!write((target) => Reflect.deleteProperty(target, key)),
  })
}

/** For a field whose one value is an object or an array: a copy of it, in which a write at any depth edits the field. */
export function writingThrough(data: unknown, view: View): unknown {
  if (!isPlain(data)) return data
  if (latest.get(view)?.data !== data) latest.set(view, { data, exposed: writable(view, detach(data) as object, []) })
  return latest.get(view)!.exposed
}

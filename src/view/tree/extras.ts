import { reactive, toRaw, unref } from 'vue'
import { detach, isPlain, same, spread } from '../../data/plain.js'
import { put, type Data } from '../../data/put.js'
import { fail } from '../../diagnostics/errors.js'
import { readKey, readPath } from '../../type/path.js'
import { observe, type Observer } from '../../vue/internals.js'
import { batch } from './batch.js'
import type { Compound } from './compound.js'
import { finishEdit } from './editing.js'
import { DIRTY } from './marks.js'
import { DATA } from './signals.js'
import type { Write } from './write.js'

const NOTHING: Data = Object.freeze({})

/** Nothing, or an object or a list that only keeps the places of fields. */
const isVoid = (value: unknown): boolean =>
  value === undefined || (isPlain(value) && Object.keys(value).length > 0 && Object.values(value).every(isVoid))

/** Deep equality in which a key that is `undefined` is as good as none. */
export function sameExtras(a: unknown, b: unknown): boolean {
  if (toRaw(a) === toRaw(b)) return true
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return (isVoid(a) && isVoid(b)) || same(a, b)
  return Object.keys({ ...a, ...b }).every((key) => sameExtras(readKey(a, key), readKey(b, key)))
}

/** The objects that a form has made for its extras. */
const owned = new WeakSet<object>()

/** A deep copy, so that no write reaches the caller's data. What is a form's own stays itself, and so stays live. */
function adopt(given: unknown, copies = new Map<object, Data>()): unknown {
  const value = toRaw(unref(given))
  if (!isPlain(value)) return detach(value)
  if (owned.has(value)) return value
  if (copies.has(value)) return copies.get(value)
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Data
  copies.set(value, copy)
  for (const key of Object.keys(copy)) copy[key] = adopt(copy[key], copies)
  owned.add(copy)
  return copy
}

/** The keys of a sub-form's data that are no field. A field's key keeps its place among them, without its value. */
export class Extras {
  #baseline = NOTHING
  /** Made when the app first reads or writes one. Until then they are the baseline. */
  #live: Data | undefined
  #observer: Observer | undefined
  readonly #group: Compound
  readonly #fieldPaths: (data: unknown) => string[][]

  constructor(group: Compound, fieldPaths: (data: unknown) => string[][]) {
    this.#group = group
    this.#fieldPaths = fieldPaths
  }

  get baseline(): Data {
    return this.#baseline
  }

  get current(): Data {
    DATA.track(this.#group)
    return this.#live ?? this.#baseline
  }

  get differ(): boolean {
    return !sameExtras(this.current, this.#baseline)
  }

  get live(): Data {
    if (!this.#live) {
      // With no prototype, a key called `__proto__` is a key like any other.
      this.#live = reactive(Object.assign(Object.create(null), adopt(this.#baseline)) as Data)
      this.#followDeepWrites()
    }
    return this.#live
  }

  /** The extras of some data. */
  pick(source: unknown): Data {
    if (!source) return NOTHING
    const extras = spread(source)
    for (const keys of this.#fieldPaths(source)) if (readPath(extras, keys) !== undefined) put(extras, keys, undefined)
    return extras
  }

  set(keys: string[], value: unknown): void {
    if (keys.includes('__proto__')) fail('refused-key', this.#group.path, '__proto__')
    const extras = { ...toRaw(this.live) }
    put(extras, keys, value)
    this.#edit(this.pick(extras), false)
  }

  write(source: unknown, { origin, replaces }: Write): void {
    const extras = this.pick(source)
    if (origin === 'load') this.load(extras)
    else this.#edit(extras, !!replaces)
  }

  /** Takes a new baseline. `shown` has the edits that outlast it. */
  load(baseline: Data, shown?: Data): void {
    const before = this.#baseline
    this.#baseline = baseline === NOTHING || baseline === before ? baseline : (detach(baseline) as Data)
    const hasChanged = this.#live || shown ? this.#show(shown ?? this.#baseline, false) : !sameExtras(before, baseline)
    if (hasChanged) DATA.trigger(this.#group)
    this.#mark()
  }

  #edit(extras: Data, replaces: boolean): void {
    if (!this.#show(extras, replaces)) return
    DATA.trigger(this.#group)
    this.#mark()
    finishEdit(this.#group, 'code')
  }

  #mark(): void {
    this.#group.mark(!!this.#live && this.differ)
    DIRTY.announce(this.#group)
  }

  /** Wakes only the readers of keys that differ, and says whether any did. */
  #show(extras: Data, replaces: boolean): boolean {
    const { live } = this
    const raw = toRaw(live)
    const before = { ...raw }
    this.#observer?.stop()
    const changed = Object.keys({ ...before, ...extras }).filter(
      (key) => !sameExtras(readKey(before, key), readKey(extras, key)),
    )
    for (const key of changed) {
      if (Object.hasOwn(extras, key)) live[key] = adopt(extras[key])
      else delete live[key]
    }
    // The keys take the order of the new data.
    const values = { ...raw }
    for (const key of Object.keys(raw)) delete raw[key]
    for (const key of Object.keys(extras)) {
      const isNew = !Object.hasOwn(values, key) || (replaces && !changed.includes(key))
      raw[key] = isNew ? adopt(extras[key]) : values[key]
    }
    this.#followDeepWrites()
    return changed.length > 0
  }

  /** A write to a nested object passes no code of ours. All those of one tick make one edit, as a sort makes many. */
  #followDeepWrites(): void {
    const group = this.#group
    const live = this.#live!
    this.#observer?.stop()
    if (!Object.values(toRaw(live)).some(isPlain)) return
    const finish = (): void => {
      this.#followDeepWrites()
      batch(group.tree, () => finishEdit(group, 'code'))
    }
    this.#observer = observe(
      () => detach(live),
      () => {
        this.#observer!.stop()
        DATA.trigger(group)
        group.mark(true)
        queueMicrotask(finish)
      },
    )
  }
}

import { toRaw } from 'vue'
import { isBlank, same } from '../../data/plain.js'
import type { Plan } from '../../type/plan.js'
import { untracked } from '../../vue/internals.js'
import { assign, finishEdit } from './editing.js'
import type { Origin } from './events.js'
import { liveList } from './live-list.js'
import { DIRTY } from './marks.js'
import { TreeNode, type Unreadable } from './node.js'
import { DATA, REDRAW } from './signals.js'
import { toData, toView, trim, unreadableFrom } from './transform.js'
import type { Tree } from './tree.js'
import { NONE, recordOf } from './walk.js'

/** A view whose data is one value, shown in one control. */
export class Leaf extends TreeNode {
  /** Undefined while the data lacks it. */
  #data: unknown
  #baseline: unknown
  /** What was typed, kept so that the text is never rewritten under the caret. */
  #typed: { value: unknown; locale: string } | undefined
  #unreadable: Unreadable | undefined
  #live: unknown[] | undefined

  constructor(plan: Plan, tree: Tree, parent: TreeNode | null, key?: number) {
    super(plan, tree, parent, key, true)
  }

  get nodes(): TreeNode[] {
    return NONE
  }

  get size(): number {
    return 1
  }

  get children(): Record<string, TreeNode> {
    return recordOf(this.list)
  }

  get unreadable(): Unreadable | undefined {
    return this.#unreadable
  }

  submitted(): unknown {
    DATA.track(this)
    return this.#data === undefined ? toData(this, undefined) : this.#data
  }

  read(): unknown {
    const data = this.submitted()
    if (!Array.isArray(data)) return data
    return (this.#live ??= liveList(
      () => (this.submitted() ?? []) as unknown[],
      (items) => assign(this, items),
    ))
  }

  /** The data as a control shows it. Reading it is not tracked: `value` follows REDRAW, which each change triggers. */
  get formatted(): unknown {
    const data = this.#data === undefined && !('emptyData' in this.plan.options) ? toData(this, undefined) : this.#data
    return toView(this, data ?? null) ?? ''
  }

  get value(): unknown {
    REDRAW.track(this)
    const typed = this.#typed
    return typed && (this.#unreadable || typed.locale === this.locale) ? typed.value : this.formatted
  }

  set value(value: unknown) {
    untracked(() => this.type(value))
  }

  get empty(): boolean {
    const data = this.submitted()
    return !this.#unreadable && (isBlank(data) || (!!this.plan.options.transformer && this.formatted === false))
  }

  /** Takes what the user typed. `hidden` is given where the control holds more than the value that it reports. */
  type(value: unknown, hidden?: Unreadable): void {
    this.#typed = { value, locale: this.locale }
    this.tree.tell('typing', this)
    if (hidden) this.#set(this.#data, hidden)
    else this.#readTyped()
    finishEdit(this, 'user')
  }

  /** Tries unreadable text again: the locale or the choices may have changed. */
  reread(): void {
    if (!this.#unreadable || this.#unreadable.discard) return
    this.#typed!.locale = this.locale
    this.#readTyped()
  }

  override tidy(): void {
    if (!this.#typed || this.#unreadable || this.#typed.value === '') return
    this.#typed = undefined
    REDRAW.trigger(this)
  }

  #readTyped(): void {
    const { value } = this.#typed!
    let data = this.#data
    let unreadable
    try {
      data = toData(this, typeof value === 'string' && this.plan.options.trim ? trim(value) : value)
    } catch (error) {
      unreadable = unreadableFrom(error)
    }
    this.#set(data, unreadable)
  }

  #set(data: unknown, unreadable?: Unreadable): void {
    const wasUnreadable = !!this.#unreadable
    const changed = !Object.is(data, this.#data) || !!unreadable !== wasUnreadable
    const baseline = this.#baseline === undefined && data !== undefined ? toData(this, undefined) : this.#baseline
    this.#data = data
    this.#unreadable = unreadable
    if (changed) {
      this.#live = undefined
      DATA.trigger(this)
    }
    if (unreadable || wasUnreadable) this.tree.tell('reread', this)
    REDRAW.trigger(this)
    DIRTY.set(this, !!unreadable || !(same(data, baseline) || (isBlank(data) && isBlank(baseline))))
  }

  /** Takes data in place of whatever was typed. */
  #replace(data: unknown): void {
    this.#unreadable?.discard?.()
    this.#typed = undefined
    this.#set(data)
  }

  write(given: unknown, origin: Origin): void {
    const raw = toRaw(given === undefined ? this.plan.options.defaultData : given)
    const data = Array.isArray(raw) ? raw.slice() : raw
    if (origin === 'load') {
      const isUntouched = !this.#typed && data === this.#data && data === this.#baseline
      this.#baseline = data
      if (!isUntouched) this.#replace(data)
    } else if (this.#unreadable || !same(data, this.submitted())) {
      this.#replace(data)
      finishEdit(this, origin)
    }
  }

  restore(): void {
    if (this.#typed || this.#data !== this.#baseline) this.#replace(this.#baseline)
  }
}

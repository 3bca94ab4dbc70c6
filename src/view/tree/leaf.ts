import { isBlank, same } from '../../data/plain.js'
import type { Plan } from '../../type/plan.js'
import { batch } from './batch.js'
import { assign, finishEdit } from './editing.js'
import { dataFor } from './given.js'
import { Place, provenanceOf, provenances, type Provenance } from './handles.js'
import { liveList } from './live-list.js'
import { DIRTY } from './marks.js'
import { asView, TreeNode, type Unreadable } from './node.js'
import { sameValue } from './same-value.js'
import { DATA, REDRAW } from './signals.js'
import { toData, toView, trim, unreadableFrom } from './transform.js'
import type { Tree } from './tree.js'
import { NONE, recordOf } from './walk.js'
import type { Write } from './write.js'

/** A view whose data is one value, shown in one control. */
export class Leaf extends TreeNode {
  /** Undefined while the data lacks it. */
  #data: unknown
  #baseline: unknown
  /** What was typed, kept so that the text is never rewritten under the caret. */
  #typed: { value: unknown; locale: string; isOutdated?: boolean } | undefined
  #unreadable: Unreadable | undefined
  /** For data that is a list. */
  #place: Place | undefined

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
    const { expose } = this.plan.chain
    if (expose) return expose(data, asView(this))
    return Array.isArray(data) ? this.#listPlace.read() : data
  }

  get #listPlace(): Place {
    return (this.#place ??= this.#makePlace())
  }

  #makePlace(): Place {
    const items = (): unknown[] => (this.submitted() ?? []) as unknown[]
    const commit = (changed: unknown[]): void => assign(this, changed, { origin: 'code' })
    return new Place(this, liveList(items, commit))
  }

  passOn(): void {
    this.#place?.passOn()
  }

  gather(): unknown {
    return this.submitted()
  }

  get provenance(): Provenance {
    return { view: this, handle: this.#place?.handle }
  }

  copy(): unknown {
    const data = this.submitted()
    if (!Array.isArray(data)) return data
    const copy = [...data]
    provenances.set(copy, this.provenance)
    return copy
  }

  baseline(): unknown {
    return this.#baseline
  }

  holds(data: unknown): boolean {
    DATA.track(this)
    return sameValue(this, dataFor(this.plan, data), this.#data)
  }

  differs(): boolean {
    return true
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
    this.type(value)
  }

  get empty(): boolean {
    const data = this.submitted()
    const { isEmpty = isBlank } = this.plan.chain
    return !this.#unreadable && (isEmpty(data) || (!!this.plan.options.transformer && this.formatted === false))
  }

  /** Takes what the user typed. `hidden` is given where the control holds more than the value that it reports. */
  type(value: unknown, hidden?: Unreadable): void {
    batch(this.tree, () => {
      const [data, wasUnreadable] = [this.#data, !!this.#unreadable]
      this.#typed = { value, locale: this.locale }
      this.tree.tell('typing', this)
      if (hidden) this.#set(data, hidden)
      else this.#readTyped()
      const isAsBefore = same(data, this.#data) || (isBlank(data) && isBlank(this.#data))
      finishEdit(this, 'user', !isAsBefore || wasUnreadable || !!this.#unreadable)
    })
  }

  /** Tries unreadable text again: the locale or the choices may have changed. */
  reread(): void {
    if (!this.#unreadable || this.#unreadable.discard) return
    this.#typed!.locale = this.locale
    this.#readTyped()
  }

  override tidy(): void {
    if (!this.#typed || this.#unreadable || (this.#typed.value === '' && !this.#typed.isOutdated)) return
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
    if (this.#place && !same(data, this.#data)) this.#place.assign(data)
    this.#set(data, unreadable)
  }

  #set(data: unknown, unreadable?: Unreadable): void {
    const wasUnreadable = !!this.#unreadable
    const changed = !Object.is(data, this.#data) || !!unreadable !== wasUnreadable
    this.#data = data
    this.#unreadable = unreadable
    if (changed) {
      // A watcher of the list then sees another value, also after a push.
      this.#place?.handle?.renew()
      DATA.trigger(this)
    }
    if (unreadable || wasUnreadable) this.tree.tell('reread', this)
    REDRAW.trigger(this)
    this.#mark()
  }

  #mark(): void {
    DIRTY.set(this, !!this.#unreadable || !sameValue(this, this.#baseline, this.#data))
  }

  /** Takes data in place of whatever was typed. */
  #replace(data: unknown, defersText?: boolean): void {
    this.#unreadable?.discard?.()
    this.#typed = defersText ? { value: '', locale: this.locale, isOutdated: true } : undefined
    this.#set(data)
  }

  write(given: unknown, { origin, replaces, keepsText, defersText }: Write): void {
    const raw = dataFor(this.plan, given)
    const isList = Array.isArray(raw)
    const data = isList ? raw.slice() : raw
    if (replaces && (this.#place || (isList && provenanceOf(raw)?.handle))) this.#listPlace.assign(raw)
    if (origin === 'load') {
      const isUntouched = !this.#typed && data === this.#data && data === this.#baseline
      this.#baseline = data
      if (!isUntouched) this.#replace(data)
    } else if (keepsText ? !this.holds(data) : this.#unreadable || !same(data, this.submitted())) {
      this.#replace(data, defersText)
      finishEdit(this, origin)
    }
  }

  /** Takes a new baseline, and leaves its text alone. Data that is the same value goes back as the baseline has it. */
  rebase(given: unknown): void {
    const raw = dataFor(this.plan, given)
    const data = Array.isArray(raw) ? raw.slice() : raw
    const isHeld = same(data === undefined ? toData(this, undefined) : data, this.submitted())
    this.#baseline = isHeld ? this.#data : data
    if (!isHeld && !this.#unreadable && this.holds(data)) this.#set(data)
    else this.#mark()
  }

  restore(): void {
    if (this.#typed || this.#data !== this.#baseline) this.#replace(this.#baseline)
  }
}

import { isBlank, same } from '../../data/plain.js'
import { assertFit } from './assert-fit.js'
import { changesIn } from './batch.js'
import { dataFor } from './given.js'
import { provenanceOf, provenances, type Handle, type Place } from './handles.js'
import { DIRTY } from './marks.js'
import { asView, TreeNode, type Unreadable } from './node.js'
import { cachedPerView, DATA } from './signals.js'
import { toData, toView, unreadableFrom } from './transform.js'
import { lineage, subtree } from './walk.js'
import type { Write } from './write.js'

const isEmpty = cachedPerView((view: TreeNode) =>
  view.list.every(
    // A control that shows nothing is not filled, whatever its emptyData is.
    (child) => !child.active || child.empty || ('emptyData' in child.plan.options && child.value === ''),
  ),
)

/**
 * A view whose children hold its data. With a transformer they hold what `toView` gives instead,
 * as three selects hold a date, and the view keeps the data itself.
 */
export abstract class Compound extends TreeNode {
  #data: unknown
  #baseline: unknown
  #unreadable: Unreadable | undefined
  #filling = false
  #size = 1
  /** Code has given a field other data than its baseline. Its children may not show that, as they show no seconds. */
  #isAssigned = false
  #mayDiffer = false
  #place: Place | undefined

  /** Makes the place of the children's data, live. */
  protected abstract makePlace(): Place
  protected abstract copyChildren(): object
  protected abstract baselineOfChildren(): object
  protected abstract childrenHold(source: unknown): boolean
  protected abstract childrenDiffer(): boolean
  protected abstract fill(source: unknown, how: Write): void
  protected abstract restoreChildren(): void
  /** Whether it is submitted as `null`. */
  protected abstract readonly absent: boolean

  get empty(): boolean {
    return isEmpty(this)
  }

  get unreadable(): Unreadable | undefined {
    return this.#unreadable
  }

  get size(): number {
    return this.#size
  }

  /** Counts its children anew. With `passUp`, the ancestors that hold it grow or shrink by as much. */
  protected recount(passUp?: boolean): void {
    const growth = this.nodes.reduce((sum, child) => sum + child.size, 1) - this.#size
    for (const view of lineage<TreeNode>(this) as Compound[]) {
      view.#size += growth
      if (!passUp || view.removed) break
    }
  }

  protected get place(): Place {
    return (this.#place ??= this.makePlace())
  }

  protected get handle(): Handle | undefined {
    return this.#place?.handle
  }

  passOn(): void {
    this.#place?.passOn()
  }

  read(): unknown {
    if (!this.isField) return this.place.read()
    const { expose } = this.plan.chain
    return expose ? expose(this.submitted(), asView(this)) : this.submitted()
  }

  copy(): unknown {
    if (this.isField) return this.submitted()
    const copy = this.copyChildren()
    provenances.set(copy, this.provenance)
    return copy
  }

  baseline(): unknown {
    return this.isField ? this.#baseline : this.baselineOfChildren()
  }

  holds(given: unknown): boolean {
    const data = dataFor(this.plan, given)
    if (!this.isField) return this.childrenHold(data)
    const own = this.submitted()
    return same(data, own) || (isBlank(data) && isBlank(own))
  }

  submitted(): unknown {
    DATA.track(this)
    const emptyData = this.plan.options.emptyData ?? null
    if (this.isField) return this.#data === undefined ? emptyData : this.#data
    return this.parent && this.absent ? emptyData : this.gather()
  }

  differs(): boolean {
    return this.#isAssigned || this.childrenDiffer()
  }

  /** Says whether it may be dirty of itself, by its extras or its list of entries. */
  mark(mayDiffer = this.#mayDiffer): void {
    this.#mayDiffer = mayDiffer
    DIRTY.set(this, mayDiffer || this.#isAssigned)
  }

  #setAssigned(isAssigned: boolean): void {
    if (isAssigned === this.#isAssigned) return
    this.#isAssigned = isAssigned
    this.mark()
    DIRTY.announce(this)
  }

  write(given: unknown, how: Write): void {
    const isLoad = how.origin === 'load'
    const provenance = provenanceOf(given)
    if (!isLoad && provenance?.view === this) return
    const data = dataFor(this.plan, given)
    if (!this.isField) {
      if (how.replaces && (this.#place || provenance?.handle)) this.place.assign(data)
      return this.fill(data, how)
    }
    if (!isLoad && (how.keepsText ? this.holds(data) : !this.#unreadable && same(data, this.#data))) return
    this.#passDown(data, (source) => this.fill(source, { ...how, keepsText: false }))
    if (isLoad) this.#baseline = data
    this.#set(data)
    this.#setAssigned(!isLoad && !this.holds(this.#baseline))
    if (!isLoad) changesIn(this.tree).edits.push({ view: this, origin: how.origin })
    if (this.#showsDefaults(data)) this.reread()
  }

  /** Gives a field a new baseline, and leaves its text alone. `rebaseChildren` does the same for its children. */
  rebase(given: unknown, rebaseChildren: (source: unknown) => void): void {
    const data = dataFor(this.plan, given)
    if (same(data, this.#baseline)) return
    this.#baseline = data
    this.#passDown(data, rebaseChildren)
    this.#setAssigned(this.#isAssigned && !this.holds(data))
    if (!this.dirty) this.reread()
  }

  /** Hands the children what they are to show of a field's data. */
  #passDown(data: unknown, take: (source: unknown) => void): void {
    const source = toView(this, data)
    assertFit(this, source, true)
    // The children's edits must not be read back: that would round the data to what they can show.
    this.#filling = true
    try {
      take(source ?? undefined)
    } finally {
      this.#filling = false
    }
  }

  /** Whether its children show their own `defaultData`, which is then its data too. */
  #showsDefaults(data: unknown): boolean {
    const hasDefault = (view: TreeNode): boolean => view !== this && view.plan.options.defaultData !== undefined
    return data == null && subtree<TreeNode>(this).some(hasDefault) && !this.empty
  }

  restore(): void {
    this.restoreChildren()
    if (!this.isField) return
    this.#setAssigned(false)
    this.#set(this.#baseline)
    if (this.#showsDefaults(this.#baseline)) this.reread()
  }

  /** Reads the data back from the children, after one of them changed. */
  reread(): void {
    if (!this.isField || this.#filling) return
    this.#setAssigned(false)
    if (!this.dirty && !this.#showsDefaults(this.#baseline)) return this.#set(this.#baseline)
    try {
      if (this.nodes.some((child) => child.unreadable)) return this.#set(this.#data, { inChild: true })
      this.#set(toData(this, this.empty ? undefined : this.gather()))
    } catch (error) {
      this.#set(this.#data, unreadableFrom(error))
    }
  }

  #set(data: unknown, unreadable?: Unreadable): void {
    const changed = !Object.is(data, this.#data) || !unreadable !== !this.#unreadable
    this.#data = data
    this.#unreadable = unreadable
    if (changed) DATA.trigger(this)
    this.tree.tell('reread', this)
  }
}

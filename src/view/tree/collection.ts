import { toRaw } from 'vue'
import { fail } from '../../diagnostics/errors.js'
import { joinPath } from '../../type/field.js'
import { untracked } from '../../vue/internals.js'
import { assertPlanFits } from './assert-fit.js'
import { Compound } from './compound.js'
import { finishEdit, withoutEvent } from './editing.js'
import type { Origin } from './events.js'
import { copyLive, copiedFrom, owners } from './live-data.js'
import { liveList } from './live-list.js'
import { DIRTY } from './marks.js'
import { TreeNode } from './node.js'
import { setUp } from './set-up.js'
import { DATA, POSITION } from './signals.js'
import { NONE, subtree } from './walk.js'

const sameEntries = (a: TreeNode[], b: TreeNode[]): boolean =>
  a.length === b.length && a.every((entry, index) => entry === b[index])

const dataOf = (item: unknown): unknown => (item instanceof TreeNode ? item.read() : item)

/** A list of entries of one type. An entry is the same view wherever it moves, so its state moves with it. */
export class Collection extends Compound {
  #entries: TreeNode[] = NONE
  /** The entries that were loaded, in their order. */
  #baseline = new Set<TreeNode>()
  #cameNull = false
  #live: unknown[] | undefined

  get nodes(): TreeNode[] {
    return this.#entries
  }

  override get list(): TreeNode[] {
    DATA.track(this)
    return this.#entries
  }

  get children(): TreeNode[] {
    return this.list
  }

  override child(key: string): TreeNode | undefined {
    return /^\d+$/.test(key) ? this.list[+key] : undefined
  }

  get value(): unknown[] {
    return this.list.map((entry) => entry.value)
  }

  set value(values: unknown[]) {
    const entries = values.map((_, index) => this.#entries[index])
    this.#commit(entries, 'user')
    this.#entries.forEach((entry, index) => (entry.value = values[index]))
  }

  get canAdd(): boolean {
    const { allowAdd, max } = this.options
    return !!allowAdd && !this.disabled && this.list.length < ((max as number | undefined) ?? Infinity)
  }

  get canRemove(): boolean {
    const { allowDelete, min } = this.options
    return !!allowDelete && !this.disabled && this.list.length > ((min as number | undefined) ?? 0)
  }

  /** An arrow, since `@click="view.add"` calls it without its object. */
  readonly add = (data?: unknown): TreeNode => this.insert(this.#entries.length, data)

  insert(index: number, given?: unknown): TreeNode {
    return untracked(() => {
      const entries = [...this.#entries]
      const data = withoutEvent(given) === undefined ? this.plan.options.prototypeData : given
      assertPlanFits(this.tree, this.plan.entry!, data, joinPath(this.path, this.#place(index, 1)), this.root.size)
      const entry = this.#create(index)
      entry.write(copyLive(entry, data), 'load')
      entries.splice(index, 0, entry)
      this.#edit(entries)
      setUp(entry)
      return entry
    })
  }

  remove(entry: number | TreeNode): void {
    const index = this.#place(entry)
    this.#edit(this.#entries.filter((_, each) => each !== index))
  }

  move(from: number, to: number): void {
    const entries = [...this.#entries]
    entries.splice(this.#place(to), 0, ...entries.splice(this.#place(from), 1))
    this.#edit(entries)
  }

  #edit(entries: TreeNode[], origin: Origin = 'user'): void {
    untracked(() => this.#setEntries(entries, origin) && finishEdit(this, origin))
  }

  #place(entry: number | TreeNode, spare = 0): number {
    const { length } = this.#entries
    const index = typeof entry === 'number' ? entry : this.#entries.indexOf(entry)
    return Number.isInteger(index) && index >= 0 && index < length + spare
      ? index
      : fail('no-such-entry', this.path, entry, length)
  }

  /** Whether an entry was added since the data was loaded. */
  isNew(entry: TreeNode): boolean {
    POSITION.track(entry)
    return !this.#baseline.has(entry)
  }

  /** Whether `deleteEmpty` leaves the entry out of the data. */
  drops(entry: TreeNode): boolean {
    const { deleteEmpty } = this.plan.options
    return typeof deleteEmpty === 'function' ? !!deleteEmpty(entry.read()) : !!deleteEmpty && entry.empty
  }

  /** The entries that are submitted. */
  get kept(): TreeNode[] {
    return this.list.filter((entry) => entry.active && !this.drops(entry))
  }

  removeDropped(): void {
    this.#edit(
      this.#entries.filter((entry) => !this.drops(entry)),
      'code',
    )
  }

  protected live(): unknown[] {
    return (this.#live ??= liveList(
      () => this.list,
      (items) => this.#commit(items, 'code'),
      dataOf,
      this,
    ))
  }

  protected get absent(): boolean {
    return this.#cameNull && !this.list.length && !this.dirty
  }

  gather(): unknown[] {
    return this.kept.map((entry) => entry.submitted())
  }

  /** An entry of its own stays itself, but only in one place. */
  #take(entry: TreeNode | undefined, taken: Set<TreeNode>): TreeNode | undefined {
    if (entry?.parent !== this || taken.has(entry)) return undefined
    taken.add(entry)
    return entry
  }

  /** Takes a list of entries and data, as the live array makes them. */
  #commit(given: unknown[], origin: Origin): void {
    untracked(() => {
      const taken = new Set<TreeNode>()
      const items = Array.from(given, (item) => {
        const entry = item instanceof TreeNode ? item : owners.get(toRaw(item) as object)
        return this.#take(entry, taken) ?? copyLive(this, dataOf(item))
      })
      let others = this.root.size - this.size + 1
      for (const item of items) if (item instanceof TreeNode) others += item.size
      items.forEach((item, index) => {
        if (item instanceof TreeNode) return
        others = assertPlanFits(this.tree, this.plan.entry!, item, joinPath(this.path, index), others)
      })
      const before = new Set(this.#entries)
      this.#arrange(items, items.length === before.size, origin)
      for (const entry of this.#entries) if (!before.has(entry) || !taken.has(entry)) setUp(entry)
    })
  }

  protected fill(source: unknown, origin: Origin): void {
    const taken = new Set<TreeNode>()
    const items = Array.from(
      (source ?? []) as unknown[],
      (item) => (origin !== 'load' && this.#take(copiedFrom.get(item as object), taken)) || item,
    )
    if (origin === 'load') this.#cameNull = source === null
    this.#arrange(items, true, origin)
  }

  /** Entries among the items stay. With `reuse`, data goes into the entry that was in its place, if that is free. */
  #arrange(items: unknown[], reuse: boolean, origin: Origin): void {
    const taken = new Set(items)
    const entries = items.map((item, index) => {
      if (item instanceof TreeNode) return item
      const old = reuse && this.#entries[index]
      const entry = old && !taken.has(old) ? old : this.#create(index)
      entry.write(item, entry === old ? origin : 'load')
      return entry
    })
    if (origin === 'load') {
      this.#baseline = new Set(entries)
      // None of them is new any more.
      for (const entry of entries) POSITION.trigger(entry)
    }
    if (this.#setEntries(entries, origin) && origin !== 'load') finishEdit(this, origin)
  }

  #create(position: number): TreeNode {
    const shared = this.plan.entry!
    const entry = this.tree.build(shared.isPersonal ? this.plan.below(shared.key, shared.field, true) : shared, this)
    entry.moveTo(position)
    return entry
  }

  /** Says whether anything changed. An entry that leaves keeps its data, as a reset may bring it back. */
  #setEntries(entries: TreeNode[], origin: Origin): boolean {
    const before = this.#entries
    DIRTY.set(this, !sameEntries(entries, [...this.#baseline]))
    if (sameEntries(entries, before)) return false
    this.#entries = entries
    const hasMoved = entries.some((entry, position) => !entry.removed && entry.position !== position)
    entries.forEach((entry, position) => {
      entry.moveTo(position)
      if (!entry.removed) return
      entry.setRemoved(false)
      this.tree.tell('added', entry, origin)
    })
    for (const entry of before) {
      if (entries[entry.position] === entry) continue
      entry.setRemoved(true)
      for (const view of subtree(entry)) view.nextEpoch()
      this.tree.tell('removed', entry, origin)
    }
    this.recount(true)
    DATA.trigger(this)
    if (hasMoved) this.tree.tell('moved', this, origin)
    return true
  }

  protected restoreChildren(): void {
    this.#setEntries([...this.#baseline], 'load')
    for (const entry of this.#entries) entry.restore()
  }
}

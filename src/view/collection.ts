import { nextTick, toRaw } from 'vue'
import { fail } from '../diagnostics/errors.js'
import { joinPath } from '../type/field.js'
import { build } from './build.js'
import { Compound } from './compound.js'
import { withoutEvent } from './editing.js'
import { retire, setUp } from './lifecycle.js'
import { freeze, origins, owners } from './live-data.js'
import { liveList } from './live-list.js'
import { DIRTY, setMark, setRemoved } from './marks.js'
import { ViewNode } from './node.js'
import { DATA, INDEX, track, trigger, untracked } from './signals.js'
import { afterEdit } from './timing.js'
import { lineage, NONE } from './tree.js'
import { verifyPlan } from './verify.js'

const sameEntries = (a: ViewNode[], b: ViewNode[]): boolean =>
  a.length === b.length && a.every((entry, index) => entry === b[index])

const dataOf = (item: unknown): unknown => (item instanceof ViewNode ? item.data : item)

/** A browser drops the focus from an element that is moved. */
function keepFocus(): void {
  const focused = globalThis.document?.activeElement as HTMLElement | null | undefined
  if (focused) nextTick(() => document.activeElement === document.body && focused.isConnected && focused.focus())
}

/** A list of entries of one type. An entry is the same view wherever it moves, so its state moves with it. */
export class Collection extends Compound {
  nodes: ViewNode[] = NONE
  #baselineEntries: ViewNode[] = NONE
  #cameNull = false
  #live: unknown[] | undefined

  override get list(): ViewNode[] {
    track(this, DATA)
    return this.nodes
  }

  get children(): ViewNode[] {
    return this.list
  }

  override child(key: string): ViewNode | undefined {
    return /^\d+$/.test(key) ? this.list[+key] : undefined
  }

  get value(): unknown[] {
    return this.list.map((entry) => entry.value)
  }

  set value(values: unknown[]) {
    const entries = values.map((_, index) => this.nodes[index])
    this.#commit(entries)
    this.nodes.forEach((entry, index) => (entry.value = values[index]))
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
  readonly add = (data?: unknown): ViewNode => this.insert(this.nodes.length, data)

  insert(index: number, given?: unknown): ViewNode {
    return untracked(() => {
      const entries = [...this.nodes]
      const data = withoutEvent(given) === undefined ? this.plan.options.prototypeData : given
      verifyPlan(this.form, this.plan.entry!, data, joinPath(this.path, this.#place(index, 1)), this.root.size)
      const entry = this.#create(index)
      entry.write(freeze(entry, data), true)
      entries.splice(index, 0, entry)
      this.#edit(entries)
      setUp(entry)
      return entry
    })
  }

  remove(entry: number | ViewNode): void {
    const index = this.#place(entry)
    this.#edit(this.nodes.filter((_, each) => each !== index))
  }

  move(from: number, to: number): void {
    const entries = [...this.nodes]
    entries.splice(this.#place(to), 0, ...entries.splice(this.#place(from), 1))
    this.#edit(entries)
  }

  #edit(entries: ViewNode[]): void {
    untracked(() => this.#setEntries(entries) && afterEdit(this))
  }

  #place(entry: number | ViewNode, spare = 0): number {
    const { length } = this.nodes
    const index = typeof entry === 'number' ? entry : this.nodes.indexOf(entry)
    return Number.isInteger(index) && index >= 0 && index < length + spare
      ? index
      : fail('no-such-entry', this.path, entry, length)
  }

  /** Whether `deleteEmpty` leaves the entry out of the data. */
  drops(entry: ViewNode): boolean {
    const { deleteEmpty } = this.plan.options
    return typeof deleteEmpty === 'function' ? !!deleteEmpty(entry.data) : !!deleteEmpty && entry.empty
  }

  /** The entries that are submitted. */
  get kept(): ViewNode[] {
    return this.list.filter((entry) => entry.active && !this.drops(entry))
  }

  removeDropped(): void {
    this.#edit(this.nodes.filter((entry) => !this.drops(entry)))
  }

  protected live(): unknown[] {
    return (this.#live ??= liveList(
      () => this.list,
      (items) => this.#commit(items),
      dataOf,
      this,
    ))
  }

  protected get absent(): boolean {
    return this.#cameNull && !this.list.length && !this.dirty
  }

  gather(): unknown[] {
    return this.kept.map((entry) => entry.snapshot())
  }

  /** An entry of its own stays itself, but only in one place. */
  #take(entry: ViewNode | undefined, taken: Set<ViewNode>): ViewNode | undefined {
    if (entry?.parent !== this || taken.has(entry)) return undefined
    taken.add(entry)
    return entry
  }

  /** Takes a list of entries and data, as the live array makes them. */
  #commit(given: unknown[]): void {
    untracked(() => {
      const taken = new Set<ViewNode>()
      const items = Array.from(given, (item) => {
        const entry = item instanceof ViewNode ? item : owners.get(toRaw(item) as object)
        return this.#take(entry, taken) ?? freeze(this, dataOf(item))
      })
      let others = this.root.size - this.size + 1
      for (const item of items) if (item instanceof ViewNode) others += item.size
      items.forEach((item, index) => {
        if (item instanceof ViewNode) return
        others = verifyPlan(this.form, this.plan.entry!, item, joinPath(this.path, index), others)
      })
      const before = new Set(this.nodes)
      this.#arrange(items, items.length === before.size)
      for (const entry of this.nodes) if (!before.has(entry) || !taken.has(entry)) setUp(entry)
    })
  }

  protected fill(source: unknown, asBaseline?: boolean): void {
    const taken = new Set<ViewNode>()
    const items = Array.from(
      (source ?? []) as unknown[],
      (item) => (!asBaseline && this.#take(origins.get(item as object), taken)) || item,
    )
    if (asBaseline) this.#cameNull = source === null
    this.#arrange(items, true, asBaseline)
  }

  /** Entries among the items stay. With `reuse`, data goes into the entry that was in its place, if that is free. */
  #arrange(items: unknown[], reuse?: boolean, asBaseline?: boolean): void {
    const taken = new Set(items)
    const entries = items.map((item, index) => {
      if (item instanceof ViewNode) return item
      const old = reuse && this.nodes[index]
      const entry = old && !taken.has(old) ? old : this.#create(index)
      entry.write(item, asBaseline || entry !== old)
      if (asBaseline) {
        entry.isNew = false
        trigger(entry, INDEX)
      }
      return entry
    })
    if (asBaseline) this.#baselineEntries = entries
    if (this.#setEntries(entries) && !asBaseline) afterEdit(this)
  }

  #create(position: number): ViewNode {
    const shared = this.plan.entry!
    const plan = shared.isPersonal ? this.plan.below(shared.key, shared.field, true) : shared
    const entry = build(plan, this.form, this, ++this.form.lastKey)
    entry.position = position
    entry.isNew = entry.removed = true
    return entry
  }

  /** Says whether anything changed. */
  #setEntries(entries: ViewNode[]): boolean {
    const before = this.nodes
    setMark(this, DIRTY, !sameEntries(entries, this.#baselineEntries))
    if (sameEntries(entries, before)) return false
    this.nodes = entries
    let size = 1
    entries.forEach((entry, position) => {
      size += entry.size
      if (entry.removed) setRemoved(entry, false)
      if (entry.position === position) return
      entry.position = position
      trigger(entry, INDEX)
    })
    for (const entry of before) if (entries[entry.position] !== entry) retire(entry)
    const growth = size - this.size
    for (const view of lineage(this)) {
      view.size += growth
      if (view.removed) break
    }
    trigger(this, DATA)
    if (before.length) keepFocus()
    return true
  }

  protected restoreChildren(): void {
    this.#setEntries(this.#baselineEntries)
    for (const entry of this.nodes) entry.restore()
  }
}

import { fail } from '../../diagnostics/errors.js'
import { joinPath } from '../../type/field.js'
import { assertPlanFits } from './assert-fit.js'
import { batch } from './batch.js'
import { Compound } from './compound.js'
import { finishEdit, withoutEvent } from './editing.js'
import { handleOf, Place, provenanceOf, type Provenance } from './handles.js'
import { copyLive, viewOf } from './live-data.js'
import { liveList } from './live-list.js'
import { DIRTY } from './marks.js'
import { matchEntries } from './match-entries.js'
import { TreeNode } from './node.js'
import { addEntry, leavingFrom, removeEntry } from './removals.js'
import { setUp } from './set-up.js'
import { DATA, POSITION } from './signals.js'
import { NONE, subtree } from './walk.js'
import { ASSIGN, NEW_ENTRY, type Origin, type Write } from './write.js'

export const sameEntries = (a: readonly TreeNode[], b: readonly TreeNode[]): boolean =>
  a.length === b.length && a.every((entry, index) => entry === b[index])

const dataOf = (item: unknown): unknown => (item instanceof TreeNode ? item.read() : item)

/** A list of entries of one type. An entry is the same view wherever it moves, so its state moves with it. */
export class Collection extends Compound {
  #entries: TreeNode[] = NONE
  /** The entries that were loaded, in their order. */
  #baseline = new Set<TreeNode>()
  #cameNull = false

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
    const { list } = this
    // An entry that claims its data adds no step to a path.
    if (list[0]?.plan.chain.claims) return list[0].child(key)
    return /^\d+$/.test(key) ? list[+key] : undefined
  }

  get value(): unknown[] {
    return this.list.map((entry) => entry.value)
  }

  set value(values: unknown[]) {
    batch(this.tree, () => {
      const entries = values.map((_, index) => this.#entries[index])
      this.#commit(entries, { ...ASSIGN, origin: 'user' })
      this.#entries.forEach((entry, index) => (entry.value = values[index]))
    })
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
    return batch(this.tree, () => {
      const entries = [...this.#entries]
      const data = withoutEvent(given) === undefined ? this.plan.options.prototypeData : given
      assertPlanFits(this.tree, this.plan.entry!, data, joinPath(this.path, this.#place(index, 1)), this.root.size)
      const entry = this.createEntry(index)
      entry.write(copyLive(entry, data), NEW_ENTRY)
      entries.splice(index, 0, entry)
      this.edit(entries)
      setUp(entry)
      return entry
    })
  }

  remove(entry: number | TreeNode): void {
    const index = this.#place(entry)
    this.edit(this.#entries.filter((_, each) => each !== index))
  }

  move(from: number, to: number): void {
    const entries = [...this.#entries]
    entries.splice(this.#place(to), 0, ...entries.splice(this.#place(from), 1))
    this.edit(entries)
  }

  edit(entries: TreeNode[], origin: Origin = 'user'): void {
    batch(this.tree, () => this.#setEntries(entries, origin) && finishEdit(this, origin))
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
    this.edit(
      this.#entries.filter((entry) => !this.drops(entry)),
      'code',
    )
  }

  protected makePlace(): Place {
    const commit = (items: unknown[]): void => batch(this.tree, () => this.#commit(items, ASSIGN))
    return new Place(
      this,
      liveList(() => this.list, commit, dataOf),
    )
  }

  protected get absent(): boolean {
    return this.#cameNull && !this.list.length && !this.dirty
  }

  get provenance(): Provenance {
    return { view: this, handle: this.handle, isAbsent: this.absent }
  }

  gather(): unknown[] {
    return this.kept.map((entry) => entry.submitted())
  }

  protected copyChildren(): unknown[] {
    return this.#entries.map((entry) => entry.copy())
  }

  get loadedEntries(): TreeNode[] {
    return [...this.#baseline]
  }

  /** Whether entries were added, removed or moved since the load. */
  get isRearranged(): boolean {
    return !sameEntries(this.#entries, this.loadedEntries)
  }

  protected baselineOfChildren(): unknown[] {
    return this.loadedEntries.map((entry) => entry.baseline())
  }

  protected childrenHold(source: unknown): boolean {
    const items = (source ?? []) as unknown[]
    const entries = this.list.length === items.length ? this.list : this.kept
    return entries.length === items.length && entries.every((entry, index) => entry.holds(items[index]))
  }

  /** Other entries than those that were loaded may hold the same data. */
  protected childrenDiffer(): boolean {
    const { list } = this
    const hasUnreadable = (entry: TreeNode): boolean =>
      entry.dirty && subtree(entry, (view) => view.active).some((view) => view.unreadable)
    return !this.childrenHold(this.baselineOfChildren()) || list.some(hasUnreadable)
  }

  /** An entry of its own stays itself, but only in one place. */
  #take(entry: unknown, taken: Set<TreeNode>): TreeNode | undefined {
    if (!(entry instanceof TreeNode) || entry.parent !== this || taken.has(entry)) return undefined
    taken.add(entry)
    return entry
  }

  /** Takes a list of entries and data, as the live array makes them. */
  #commit(given: unknown[], how: Write): void {
    const isSameLength = given.length === this.#entries.length
    const taken = new Set<TreeNode>()
    const takeAssigned = (item: unknown): TreeNode | undefined => this.#take(viewOf(handleOf(item)), taken)
    // A swap first assigns an entry to another index. It goes there, and leaves a copy for the second step to replace.
    const moved = isSameLength ? given.map(takeAssigned) : NONE
    const stayed = Array.from(given, (item, index) => moved[index] ?? this.#take(item, taken))
    const items = Array.from(
      given,
      (item, index) =>
        stayed[index] ?? takeAssigned(item) ?? (item instanceof TreeNode ? item.copy() : copyLive(this, item)),
    )
    let others = this.root.size - this.size + 1
    for (const entry of taken) others += entry.size
    items.forEach((item, index) => {
      if (item instanceof TreeNode) return
      others = assertPlanFits(this.tree, this.plan.entry!, item, joinPath(this.path, index), others)
    })
    const before = new Set(this.#entries)
    this.#arrange(items, isSameLength, how)
    for (const entry of this.#entries) if (!before.has(entry) || !taken.has(entry)) setUp(entry)
  }

  protected fill(source: unknown, how: Write): void {
    const items = Array.from((source ?? []) as unknown[])
    if (how.origin === 'load') return this.#load(items, source === null || !!provenanceOf(source)?.isAbsent, how)
    // A blank entry that `deleteEmpty` leaves out of the data stays on the page.
    if (how.keepsText && this.childrenHold(items)) return
    const taken = new Set<TreeNode>()
    const takeOwn = (item: unknown): unknown => this.#take(provenanceOf(item)?.view, taken) ?? item
    this.#arrange(items.map(takeOwn), true, how)
  }

  #load(items: unknown[], cameNull: boolean, how: Write): void {
    const entries = items.map((item, index) => {
      const entry = this.#entries[index] ?? this.createEntry(index)
      entry.write(item, how)
      return entry
    })
    this.loadEntries(entries, entries, cameNull)
  }

  /** Takes a new baseline, and shows `entries`. They differ where an edit outlasts the load. */
  loadEntries(baseline: TreeNode[], entries: TreeNode[], cameNull: boolean): void {
    const before = this.#baseline
    const wasNull = this.#cameNull
    this.#cameNull = cameNull
    this.#baseline = new Set(baseline)
    for (const entry of entries) if (before.has(entry) !== this.#baseline.has(entry)) POSITION.trigger(entry)
    this.#setEntries(entries, 'load')
    if (wasNull !== cameNull) DATA.trigger(this)
    DIRTY.announce(this)
  }

  /** Entries among the items stay. With `byPlace`, data may go into the entry that was in its place. */
  #arrange(items: unknown[], byPlace: boolean, how: Write): void {
    const taken = new Set(items)
    const free = new Set([...this.#entries, ...leavingFrom(this)].filter((entry) => !taken.has(entry)))
    const matches = matchEntries(items, free, byPlace ? this.#entries : NONE)
    const entries = items.map((item, index) => {
      if (item instanceof TreeNode) return item
      const match = matches[index]
      const entry = match?.entry ?? this.createEntry(index)
      entry.write(item, !match ? NEW_ENTRY : match.isSure ? how : { ...how, isOtherRecord: true })
      return entry
    })
    this.edit(entries, how.origin)
  }

  /** Makes an entry that has no data, and is not in the list yet. */
  createEntry(position: number): TreeNode {
    const shared = this.plan.entry!
    const entry = this.tree.build(shared.isPersonal ? this.plan.below(shared.key, shared.field, true) : shared, this)
    entry.moveTo(position)
    return entry
  }

  /** Says whether anything changed. */
  #setEntries(entries: TreeNode[], origin: Origin): boolean {
    const before = this.#entries
    this.mark(!sameEntries(entries, this.loadedEntries))
    if (sameEntries(entries, before)) return false
    this.#entries = entries
    const hasMoved = entries.some((entry, position) => !entry.removed && entry.position !== position)
    entries.forEach((entry, position) => {
      entry.moveTo(position)
      if (entry.removed) addEntry(entry, origin)
    })
    for (const entry of before) if (entries[entry.position] !== entry) removeEntry(entry, origin)
    this.recount(true)
    DATA.trigger(this)
    if (hasMoved) this.tree.tell('moved', this, origin)
    return true
  }

  protected restoreChildren(): void {
    this.#setEntries(this.loadedEntries, 'load')
    for (const entry of this.#entries) entry.restore()
  }
}

import { put, REMOVE, type Data } from '../../data/put.js'
import { idOf, idsDiffer } from '../../data/records.js'
import { readKey, readPath } from '../../type/path.js'
import type { Plan } from '../../type/plan.js'
import { batch } from './batch.js'
import { Compound } from './compound.js'
import { Extras, sameExtras } from './extras.js'
import { Place, provenanceOf, type Provenance } from './handles.js'
import { liveObject, type Binding } from './live-object.js'
import { DIRTY } from './marks.js'
import type { TreeNode } from './node.js'
import { rivalsOf, unlessRivals } from './shared-keys.js'
import { DATA } from './signals.js'
import type { Tree } from './tree.js'
import { childrenByKey, holdsKey, isUnclaimed, isVariant, withoutVariants } from './variants.js'
import { recordOf } from './walk.js'
import type { Write } from './write.js'

/** A field's share of the data of the object that it is in. */
export function shareOf(view: TreeNode, source: unknown): unknown {
  const { plan } = view
  if (isUnclaimed(view, source)) return undefined
  return plan.options.inheritData ? source : unlessRivals(plan, readPath(source, plan.dataPath))
}

/** A sub-form, or a whole form: an object of fields. */
export class Group extends Compound {
  readonly nodes: TreeNode[]
  readonly extras = new Extras(this, (data) => this.#keyHolders(data).map(({ keys }) => keys))
  /** Whether the data that it was last given was no object, and the same of its baseline. */
  #isNull = true
  #cameNull = true
  #children: Record<string, TreeNode> | undefined

  constructor(plan: Plan, tree: Tree, parent: TreeNode | null, key?: number) {
    super(plan, tree, parent, key)
    this.nodes = plan.children.map((child) => tree.build(child, this))
    this.recount()
  }

  get children(): Record<string, TreeNode> {
    const { nodes } = this
    return (this.#children ??= nodes.some(isVariant) ? childrenByKey(withoutVariants(nodes)) : recordOf(nodes))
  }

  /** The group whose object holds this one's fields. */
  get host(): Group {
    return this.plan.options.inheritData && this.parent instanceof Group ? this.parent.host : this
  }

  /** The views that hold its object's data: its children, and those of a child that inherits the data. */
  members(found: TreeNode[] = []): TreeNode[] {
    for (const view of this.nodes) {
      if (view.plan.options.mapped && view instanceof Group && view.host !== view) view.members(found)
      else found.push(view)
    }
    return found
  }

  /** Where in its object each field's data is. */
  bindings(): Binding[] {
    const mapped = this.members().filter((view) => view.plan.options.mapped)
    return mapped.map((view) => ({ view, keys: view.plan.dataPath }))
  }

  /** Those that have a say in their keys: now, or under some data. */
  #keyHolders(data?: unknown): Binding[] {
    return this.bindings().filter(({ view }) => holdsKey(view, data))
  }

  get value(): Data {
    const entriesOf = (child: TreeNode): [string | number, unknown][] =>
      !isVariant(child) ? [[child.key, child.value]] : child.active ? Object.entries(child.value as Data) : []
    return Object.fromEntries(this.nodes.flatMap(entriesOf))
  }

  set value(values: Data) {
    batch(this.tree, () => {
      for (const child of this.nodes) {
        const value = !isVariant(child) ? readKey(values, child.name) : child.active ? values : undefined
        if (value !== undefined) child.value = value
      }
    })
  }

  protected makePlace(): Place {
    const { host, extras } = this
    if (host !== this) return host.place
    return new Place(
      this,
      liveObject({ group: this, extras, bindings: this.bindings(), base: [], place: () => this.place }),
    )
  }

  protected get absent(): boolean {
    return !this.options.required && this.empty && (this.#isNull || this.dirty)
  }

  get provenance(): Provenance {
    const values = new Map<number, unknown>()
    this.members().forEach((view, index) => {
      if (!view.plan.options.mapped || !view.active) values.set(index, view.copy())
    })
    const isAbsent = !!this.parent && !this.plan.isEntry && this.#isNull && this.absent
    return { view: this, handle: this.handle, unseen: { kind: this.plan.chain, values }, isAbsent }
  }

  /** Makes its object of some extras, and of what `dataOf` gives for each field. */
  assemble(extras: Data, dataOf: (view: TreeNode) => unknown, holders = this.#keyHolders()): Data {
    const data = { ...extras }
    // A field whose path leads into another's data is laid over it.
    const bindings = holders.sort((a, b) => a.keys.length - b.keys.length)
    const values = bindings.map(({ view }) => dataOf(view))
    // In two passes, as two fields of which one is active at a time may share a key.
    bindings.forEach(({ keys }, index) => values[index] === REMOVE && put(data, keys, REMOVE))
    bindings.forEach(({ keys }, index) => values[index] !== REMOVE && put(data, keys, values[index]))
    return data
  }

  gather(): Data {
    const { host } = this
    return host.assemble(host.extras.current, (view) => (view.active ? view.submitted() : REMOVE))
  }

  protected copyChildren(): Data {
    const { host } = this
    return host.assemble(host.extras.current, (view) => (view.active ? view.copy() : REMOVE))
  }

  protected baselineOfChildren(): Data {
    const { baseline: extras } = this.extras
    const bindings = this.bindings()
    const baselines = new Map(bindings.map(({ view }) => [view, view.baseline()]))
    const baselineOf = (view: TreeNode): unknown => (baselines.get(view) === undefined ? REMOVE : baselines.get(view))
    const all = this.assemble(extras, baselineOf, bindings)
    if (!bindings.some(({ view }) => isUnclaimed(view, all))) return all
    // Only now is the kind known. The other variants' defaults are no part of it.
    return this.assemble(extras, (view) => (isUnclaimed(view, all) ? REMOVE : baselineOf(view)), this.#keyHolders(all))
  }

  protected childrenHold(source: unknown): boolean {
    const { extras } = this.host
    return (
      this.bindings().every(({ view }) => !view.active || view.holds(shareOf(view, source))) &&
      sameExtras(extras.pick(source), extras.current)
    )
  }

  protected childrenDiffer(): boolean {
    return this.extras.differ || DIRTY.isBelow(this)
  }

  override write(data: unknown, how: Write): void {
    if (this.host === this) super.write(data, how)
    else this.#fillMembers(data, how)
  }

  protected fill(source: unknown, how: Write): void {
    const provenance = provenanceOf(source)
    // An edit gives the same record other data, unless that has another id or was read from elsewhere in the form.
    const hasOtherId = (): boolean => idOf(source) !== undefined && idsDiffer(source, this.gather())
    if (how.origin !== 'load' && provenance) how = { ...how, isOtherRecord: true }
    else if (how.origin !== 'load' && hasOtherId()) how = { ...how, isOtherRecord: true, keepsText: false }
    this.setNull(!source || !!provenance?.isAbsent, how.origin === 'load')
    this.#fillMembers(source, how, () => this.extras.write(source, how))
  }

  get cameNull(): boolean {
    return this.#cameNull
  }

  setNull(isNull: boolean, isBaseline: boolean): void {
    if (isBaseline) this.#cameNull = isNull
    if (isNull === this.#isNull) return
    this.#isNull = isNull
    DATA.trigger(this)
  }

  #fillMembers(source: unknown, how: Write, fillExtras?: () => void): void {
    const members = this.members()
    const unseen = how.replaces ? provenanceOf(source)?.unseen : undefined
    const brought = unseen?.kind === this.plan.chain ? unseen.values : undefined
    const keepsUnseen = how.origin !== 'load' && !how.isOtherRecord
    const shares = members.map((view) => (view.plan.options.mapped ? shareOf(view, source) : undefined))
    // `data` leaves inactive and unmapped fields out, so data that was made of it says nothing of them.
    const isLeftOut = (view: TreeNode, index: number): boolean =>
      !view.plan.options.mapped ||
      (!!source && this.active && shares[index] === undefined && (!view.active || isUnclaimed(view, source)))
    const spared = keepsUnseen ? members.map(isLeftOut) : []
    const write = (view: TreeNode, index: number): void => {
      if (brought?.has(index) && (shares[index] === undefined || !view.active)) view.write(brought.get(index), how)
      else if (!spared[index]) view.write(shares[index], how)
    }
    // Which of the fields that share a key is meant is known only when the others have their data.
    const isRival = members.map((view) => how.origin !== 'load' && rivalsOf(view.plan).length > 0)
    fillExtras?.()
    members.forEach((view, index) => !isRival[index] && write(view, index))
    members.forEach((view, index) => {
      if (!isRival[index]) return
      if (view.active || !keepsUnseen) write(view, index)
    })
  }

  protected restoreChildren(): void {
    this.setNull(this.#cameNull, false)
    this.extras.load(this.extras.baseline)
    for (const child of this.nodes) child.restore()
  }
}

/** Whether its data is an object of its fields, and not what a transformer makes of them. */
export const isSubForm = (view: TreeNode): view is Group => view instanceof Group && !view.isField

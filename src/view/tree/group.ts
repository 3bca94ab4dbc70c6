import { reactive, toRaw } from 'vue'
import { detach, same } from '../../data/plain.js'
import { fail } from '../../diagnostics/errors.js'
import { readKey, readPath } from '../../type/path.js'
import type { Plan } from '../../type/plan.js'
import { Compound } from './compound.js'
import { finishEdit } from './editing.js'
import type { Origin } from './events.js'
import { liveObject, type Binding } from './live-object.js'
import { DIRTY } from './marks.js'
import type { TreeNode } from './node.js'
import { DATA } from './signals.js'
import type { Tree } from './tree.js'
import { NONE, recordOf } from './walk.js'

type Data = Record<string, unknown>

const REMOVE = Symbol()

/** Sets a nested key in objects that were detached. */
function put(target: Data, [key, ...rest]: string[], value: unknown): void {
  if (!rest.length) return void (value === REMOVE ? delete target[key] : (target[key] = value))
  const inner = readKey(target, key)
  if (typeof inner === 'object' && inner)
    put((target[key] = Array.isArray(inner) ? [...inner] : { ...inner }) as Data, rest, value)
  else if (value !== REMOVE) put((target[key] = /^\d+$/.test(rest[0]) ? [] : {}) as Data, rest, value)
}

/** A sub-form, or a whole form: an object of fields. */
export class Group extends Compound {
  readonly nodes: TreeNode[]
  /** The keys of the data that are no field. A field's key keeps its place here, without its value. */
  #extras: Data | undefined
  #baselineExtras: Data | undefined
  /** The copy of the extras that `data` hands out. */
  #liveExtras: Data | undefined
  #live: object | undefined
  #children: Record<string, TreeNode> | undefined

  constructor(plan: Plan, tree: Tree, parent: TreeNode | null, key?: number) {
    super(plan, tree, parent, key)
    this.nodes = plan.children.map((child) => tree.build(child, this))
    this.recount()
  }

  get children(): Record<string, TreeNode> {
    return (this.#children ??= recordOf(this.nodes))
  }

  /** The group whose object holds this one's fields. */
  get host(): Group {
    return this.plan.options.inheritData && this.parent instanceof Group ? this.parent.host : this
  }

  /** Where in its object each field's data is. */
  bindings(found: Binding[] = []): Binding[] {
    for (const view of this.nodes) {
      if (!view.plan.options.mapped) continue
      if (view instanceof Group && view.host !== view) view.bindings(found)
      else found.push({ view, keys: view.plan.dataPath })
    }
    return found
  }

  get value(): Data {
    return Object.fromEntries(this.nodes.map((child) => [child.key, child.value]))
  }

  set value(values: Data) {
    for (const child of this.nodes) {
      const value = readKey(values, child.name)
      if (value !== undefined) child.value = value
    }
  }

  /** The keys that are no field. They are copied first, so that no write reaches the caller's data. */
  extras(): Data {
    DATA.track(this)
    return (this.#liveExtras ??= reactive(detach(this.#extras ?? {}) as Data))
  }

  /** Sets or removes a key that is no field. */
  setExtra(keys: string[], ...value: [unknown?]): void {
    if (keys.includes('__proto__')) fail('refused-key', this.path, '__proto__')
    const extras = { ...toRaw(this.extras()) }
    put(extras, keys, value.length ? value[0] : REMOVE)
    this.#setExtras(extras, 'code')
  }

  #setExtras(extras: Data | undefined, origin: Origin): void {
    const isEdit = origin !== 'load'
    const before = this.#liveExtras ?? this.#extras
    const defined = (data: Data = {}): unknown => Object.entries(data).filter(([, value]) => value !== undefined)
    const differs = (other?: Data): boolean => !same(defined(extras), defined(other))
    this.#extras = extras
    this.#liveExtras = undefined
    DATA.trigger(this)
    DIRTY.set(this, isEdit && differs(this.#baselineExtras))
    if (isEdit && differs(before)) finishEdit(this, origin)
  }

  protected live(): unknown {
    const { host } = this
    return (host.#live ??= liveObject(host, host.bindings()))
  }

  protected get absent(): boolean {
    return !this.options.required && this.empty && (!this.#extras || this.dirty)
  }

  gather(): Data {
    const { host } = this
    if (host !== this) return host.gather()
    DATA.track(this)
    const data = { ...(this.#liveExtras ?? this.#extras) }
    // A field whose path leads into another's data is laid over it.
    const bindings = this.bindings().sort((a, b) => a.keys.length - b.keys.length)
    // In two passes, as two fields of which one is active at a time may share a key.
    for (const { view, keys } of bindings) if (!view.active) put(data, keys, REMOVE)
    for (const { view, keys } of bindings) if (view.active) put(data, keys, view.submitted())
    return data
  }

  override write(data: unknown, origin: Origin): void {
    if (this.host === this) super.write(data, origin)
    else this.#fillChildren(data, origin)
  }

  protected fill(source: unknown, origin: Origin): void {
    let extras: Data | undefined
    if (source) {
      extras = { ...source }
      for (const { keys } of this.bindings()) {
        if (keys.length === 1 && Object.hasOwn(extras, keys[0])) extras[keys[0]] = undefined
      }
      extras = detach(extras) as Data
    }
    // `data` leaves an inactive field out, so data that was made of it says nothing of that field.
    const isLeftOut = ({ view, keys }: Binding): boolean => !view.active && readPath(source, keys) === undefined
    const spared = origin === 'load' || !source || !this.active ? NONE : this.bindings().filter(isLeftOut)
    if (origin === 'load') this.#baselineExtras = extras
    this.#setExtras(extras, origin)
    this.#fillChildren(source, origin, spared.length ? new Set(spared.map(({ view }) => view)) : undefined)
  }

  #fillChildren(source: unknown, origin: Origin, spared?: Set<TreeNode>): void {
    for (const child of this.nodes) {
      const { plan } = child
      if (spared?.has(child)) continue
      if (plan.options.mapped && child instanceof Group && child.host !== child)
        child.#fillChildren(source, origin, spared)
      else if (plan.options.mapped)
        child.write(plan.options.inheritData ? source : readPath(source, plan.dataPath), origin)
      else if (origin === 'load') child.write(undefined, origin)
    }
  }

  protected restoreChildren(): void {
    this.#setExtras(this.#baselineExtras, 'load')
    for (const child of this.nodes) child.restore()
  }
}

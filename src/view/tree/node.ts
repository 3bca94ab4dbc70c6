import { fail } from '../../diagnostics/errors.js'
import { toMessage, type Message, type MessageParams } from '../../locale/message.js'
import { word } from '../../locale/wording.js'
import { joinPath } from '../../type/field.js'
import type { ResolvedOptions } from '../../type/options.js'
import { splitPath } from '../../type/path.js'
import type { Plan } from '../../type/plan.js'
import type { View } from '../../type/view.js'
import { FLAGS } from '../../vue/internals.js'
import type { Provenance } from './handles.js'
import { withLiveOptions } from './live-options.js'
import { DIRTY, passMarksUp } from './marks.js'
import { POSITION } from './signals.js'
import type { Tree } from './tree.js'
import type { Write } from './write.js'

/** What a field shows that cannot be turned into data. */
export interface Unreadable {
  readonly reason?: Message
  /** The text is a child's, which reports it. */
  readonly inChild?: boolean
  /** For text that only its control holds, and that no script can see: empties the control. */
  readonly discard?: () => void
}

/** A node as the app's hooks and getters get it. Each node is one: the form gives it the rest of a view's members. */
export const asView = (node: TreeNode): View => node as unknown as View

/** A view as the tree knows it: its place, its options and its data. */
export abstract class TreeNode {
  readonly options: ResolvedOptions
  /** Whether its data is one value, even if several controls show it. */
  readonly isField: boolean
  #position = 0
  #removed: boolean
  #epoch = 0

  constructor(
    readonly plan: Plan,
    readonly tree: Tree,
    readonly parent: TreeNode | null,
    readonly key: string | number = plan.key,
    readonly isLeaf = false,
  ) {
    this.options = plan.live.length ? withLiveOptions(plan, asView(this)) : (plan.options as ResolvedOptions)
    this.isField = isLeaf || !!plan.options.transformer
    // An entry gets its data before its collection takes it in.
    this.#removed = !!plan.isEntry
  }

  /** The children that hold data, inactive ones too. Reading it is not tracked. */
  abstract readonly nodes: TreeNode[]
  abstract readonly children: Readonly<Record<string, TreeNode>> | readonly TreeNode[]
  /** The number of views in its subtree, itself included. */
  abstract readonly size: number
  abstract value: unknown
  /** Whether nothing in it is filled. */
  abstract readonly empty: boolean
  abstract readonly unreadable: Unreadable | undefined
  /** Its live data. */
  abstract read(): unknown
  /** Its data as it is submitted. Arrays and objects that hold fields are new; the rest is shared. */
  abstract submitted(): unknown
  /** The same, but a sub-form that is submitted as `null` is an object, and a field's children give what they hold. */
  abstract gather(): unknown
  /** Its live data as it is now, which knows where it came from. */
  abstract copy(): unknown
  abstract readonly provenance: Provenance
  /** The data that a reset would give it. */
  abstract baseline(): unknown
  /** Whether some data is what it holds. What is inactive or unmapped does not count. */
  abstract holds(data: unknown): boolean
  /** Whether it is dirty, given that it is marked so. */
  abstract differs(): boolean
  /** Takes data that is known to fit. Data from a load is the new baseline. */
  abstract write(data: unknown, how: Write): void
  /** It has left the form: what was read of it goes on to where it was assigned. */
  abstract passOn(): void
  /** Goes back to the baseline. */
  abstract restore(): void
  /** Reads its data anew from what is typed in it. */
  abstract reread(): void

  /** Lets its control show what was understood, in place of what was typed. */
  tidy(): void {}

  /** Keeps Vue from wrapping a view that is put in a store. */
  get [FLAGS.skip](): true {
    return true
  }

  /** All its children in order. */
  get list(): TreeNode[] {
    return this.nodes
  }

  *[Symbol.iterator](): Generator<TreeNode> {
    for (const child of this.list) if (child.active) yield* child.plan.chain.claims ? child : [child]
  }

  get root(): TreeNode {
    return this.tree.root
  }

  /** An entry's place in its collection. Reading it is not tracked. */
  get position(): number {
    return this.#position
  }

  moveTo(position: number): void {
    if (position === this.#position) return
    this.#position = position
    POSITION.trigger(this)
  }

  /** Whether it is an entry or a part that its parent does not hold. */
  get removed(): boolean {
    return this.#removed
  }

  setRemoved(removed: boolean): void {
    this.#removed = removed
    passMarksUp(this)
  }

  /** It changes with each reset, removal or end of the form. Work that began in another epoch is out of date. */
  get epoch(): number {
    return this.#epoch + Number(this.tree.hasEnded)
  }

  nextEpoch(): void {
    this.#epoch++
  }

  get name(): string {
    if (!this.plan.isEntry) return this.plan.key
    POSITION.track(this)
    return String(this.#position)
  }

  get path(): string {
    const { parent } = this
    return !parent ? '' : this.plan.chain.claims ? parent.path : joinPath(parent.path, this.name)
  }

  /** The name that a server knows it by, such as `task[tags][0]`. */
  get fullName(): string {
    const { claims, postedAs } = this.plan.chain
    const own = claims ? this.parent!.fullName : postedAs?.(asView(this))
    if (own !== undefined) return own
    const above = this.parent?.fullName
    return above ? `${above}[${this.name}]` : this.name
  }

  get active(): boolean {
    const { plan, parent } = this
    if (!plan.inherited.conditional) return true
    return (parent?.active ?? true) && (plan.options.when === undefined || !!this.options.when)
  }

  get disabled(): boolean {
    return !!(this.plan.inherited.disableable && (this.options.disabled || this.parent?.disabled))
  }

  get dirty(): boolean {
    return DIRTY.isWithin(this)
  }

  get locale(): string {
    return this.tree.locale
  }

  child(key: string): TreeNode | undefined {
    return (this.children as Record<string, TreeNode>)[key]
  }

  get(path: string): TreeNode {
    return splitPath(path).reduce<TreeNode>((view, key) => {
      const names = (): string[] => Object.values(view.children).map((child) => child.path)
      return view.child(key) ?? fail('wrong-path', joinPath(this.path, path), joinPath(view.path, key), names())
    }, this)
  }

  translate(text: string | Message, params?: MessageParams): string {
    const { wording } = this.tree
    if (typeof text === 'string' && !params && !wording.translate) return text
    return word(wording, this.locale, { params, ...toMessage(text) })
  }
}

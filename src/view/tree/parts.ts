import type { Part } from '../../type/type.js'
import { Leaf } from './leaf.js'
import { asView, type TreeNode } from './node.js'
import { cachedPerView } from './signals.js'

/** One radio of a choice. It holds no data, but shows and sets a piece of its parent's. */
export class PartNode extends Leaf {
  #part!: Part

  standFor(part: Part): void {
    this.#part = part
  }

  override submitted(): unknown {
    return this.#part.get()
  }

  override get formatted(): unknown {
    return this.#part.get()
  }

  override type(value: unknown): void {
    this.#part.set(value)
  }

  override write(data: unknown): void {
    this.#part.set(data)
  }
}

/** A field that is shown through parts, as an expanded choice is through its radios. */
export class LeafWithParts extends Leaf {
  #parts = new Map<string, PartNode>()

  static readonly #partsOf = cachedPerView((view: LeafWithParts) => view.#matchParts())

  /** There is no caret to protect, and what a value stands for may change with the parts. */
  override type(value: unknown): void {
    super.type(value)
    this.tidy()
  }

  override get list(): TreeNode[] {
    return LeafWithParts.#partsOf(this)
  }

  /** A part keeps its view for as long as its key stays. */
  #matchParts(): TreeNode[] {
    const before = this.#parts
    this.#parts = new Map()
    for (const part of this.plan.chain.parts!(asView(this), this.options)) {
      const view = before.get(part.key) ?? (this.tree.build(this.plan.below(part.key, part.field), this) as PartNode)
      view.standFor(part)
      this.#parts.set(part.key, view)
    }
    for (const [key, view] of before) if (!this.#parts.has(key)) view.setRemoved(true)
    return [...this.#parts.values()]
  }
}

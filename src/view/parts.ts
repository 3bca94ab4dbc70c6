import type { Part } from '../type/type.js'
import { Leaf } from './leaf.js'
import { setRemoved } from './marks.js'
import type { ViewNode } from './node.js'
import { memo } from './signals.js'

class PartView extends Leaf {
  part!: Part

  override snapshot(): unknown {
    return this.part.get()
  }

  override get shown(): unknown {
    return this.part.get()
  }

  override type(value: unknown): void {
    this.part.set(value)
  }

  override write(data: unknown): void {
    this.part.set(data)
  }
}

/** A field that is shown through parts, as an expanded choice is through its radios. */
export class LeafWithParts extends Leaf {
  #parts = new Map<string, PartView>()

  /** There is no caret to protect, and what a value stands for may change with the parts. */
  override type(value: unknown): void {
    super.type(value)
    this.tidy()
  }

  override get list(): ViewNode[] {
    return memo(this, 'parts', () => {
      const before = this.#parts
      this.#parts = new Map()
      for (const part of this.plan.chain.parts!(this, this.options)) {
        const view = before.get(part.key) ?? new PartView(this.plan.below(part.key, part.field), this.form, this)
        view.part = part
        this.#parts.set(part.key, view)
      }
      for (const [key, view] of before) if (!this.#parts.has(key)) setRemoved(view, true)
      return [...this.#parts.values()]
    })
  }
}

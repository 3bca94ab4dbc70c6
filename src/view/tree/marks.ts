import type { TreeNode } from './node.js'
import { PerView } from './per-view.js'
import { cachedPerView, Signal } from './signals.js'

const allMarks: Mark[] = []

/**
 * A fact about a view that also holds of its ancestors, as a form is dirty when one field is. Each view knows which
 * of its children carry the mark, so neither setting it nor asking for it costs more as the form grows.
 */
export class Mark {
  readonly #own = new WeakSet<TreeNode>()
  readonly #carriers = new PerView<TreeNode, Set<TreeNode>>(() => new Set())
  readonly #changed = new Signal()
  readonly #isWithinCached = cachedPerView((view: TreeNode) => this.#carries(view))
  readonly #counts: ((view: TreeNode) => boolean) | undefined

  /** `counts` may say that a view's own mark does not count for now. */
  constructor(counts?: (view: TreeNode) => boolean) {
    this.#counts = counts
    allMarks.push(this)
  }

  set(view: TreeNode, on: boolean): void {
    if (this.#own.has(view) === on) return
    if (on) this.#own.add(view)
    else this.#own.delete(view)
    this.#changed.trigger(view)
    this.passUp(view)
  }

  /** The children that have the mark, or hold a view that has. Reading it is not tracked. */
  carriersIn(view: TreeNode): ReadonlySet<TreeNode> | undefined {
    return this.#carriers.find(view)
  }

  /** Whether the view or an active descendant has the mark. */
  isWithin(view: TreeNode): boolean {
    return view.isLeaf ? this.#carries(view) : this.#isWithinCached(view)
  }

  /** The active views of a subtree that have the mark, in form order. */
  viewsIn(view: TreeNode, found: TreeNode[] = []): TreeNode[] {
    this.#changed.track(view)
    if (this.#own.has(view)) found.push(view)
    const carriers = this.carriersIn(view)
    for (const child of carriers?.size ? view.list : []) {
      if (!carriers!.has(child) || !child.active) continue
      // A view with none below it has the mark itself, and its parent hears when that ends.
      if (child.isLeaf && !child.plan.chain.parts) found.push(child)
      else this.viewsIn(child, found)
    }
    return found
  }

  /** Wakes those who follow the mark on a view, when what it stands for has changed though it is still set. */
  announce(view: TreeNode): void {
    this.#changed.trigger(view)
  }

  /** Brings what the ancestors know of a view up to date. */
  passUp(view: TreeNode): void {
    const { parent } = view
    const carries = !view.removed && this.isSetIn(view)
    if (!parent || carries === !!this.carriersIn(parent)?.has(view)) return
    if (carries) this.#carriers.of(parent).add(view)
    else this.#carriers.of(parent).delete(view)
    this.#changed.trigger(parent)
    this.passUp(parent)
  }

  #carries(view: TreeNode): boolean {
    if (!view.active) return false
    this.#changed.track(view)
    return this.#own.has(view) ? this.decide(view) : this.isBelow(view)
  }

  /** Whether the mark holds of a view on which it is set. */
  protected decide(view: TreeNode): boolean {
    return (this.#counts?.(view) ?? true) || this.isBelow(view)
  }

  /** Whether an active descendant has the mark. */
  isBelow(view: TreeNode): boolean {
    for (const child of this.carriersIn(view) ?? []) if (this.#carries(child)) return true
    return false
  }

  /** Whether it is set on the view or below it, active or not. Reading it is not tracked. */
  isSetIn(view: TreeNode): boolean {
    return this.#own.has(view) || !!this.carriersIn(view)?.size
  }
}

/** Takes a view's marks from its ancestors when it leaves the tree, and gives them back when it returns. */
export const passMarksUp = (view: TreeNode): void => allMarks.forEach((mark) => mark.passUp(view))

class DirtyMark extends Mark {
  protected override decide(view: TreeNode): boolean {
    return view.differs()
  }
}

/** Its data differs from its baseline. It is set where that may be so, and the view is then asked. */
export const DIRTY = new DirtyMark()

/** Whether a view is dirty, or would be if it were active. */
export const isEdited = (view: TreeNode): boolean => DIRTY.isSetIn(view) && (!view.active || view.dirty)

import type { ViewNode } from './node.js'
import { FIRST_MARK, memo, track, trigger } from './signals.js'

// A mark is a fact about a view that also holds of its ancestors. Each view knows which children carry one,
// so neither setting a mark nor asking for it costs more as the form grows.
export const INVALID = FIRST_MARK
/** It has an error that an ancestor shows. */
export const BUBBLED = FIRST_MARK + 1
export const TOUCHED = FIRST_MARK + 2
export const DIRTY = FIRST_MARK + 3
export const PENDING = FIRST_MARK + 4

const MARKS = [INVALID, BUBBLED, TOUCHED, DIRTY, PENDING]

export const hasOwnMark = (view: ViewNode, mark: number): boolean => !!(view.marks & (1 << mark))

function tellParent(view: ViewNode, mark: number): void {
  const { parent } = view
  const marked = !view.removed && (hasOwnMark(view, mark) || !!view.marked?.[mark]?.size)
  if (!parent || marked === !!parent.marked?.[mark]?.has(view)) return
  const children = ((parent.marked ??= [])[mark] ??= new Set())
  if (marked) children.add(view)
  else children.delete(view)
  trigger(parent, mark)
  tellParent(parent, mark)
}

export function setMark(view: ViewNode, mark: number, on: boolean): void {
  if (hasOwnMark(view, mark) === on) return
  view.marks ^= 1 << mark
  trigger(view, mark)
  tellParent(view, mark)
}

/** Takes a view's marks from its ancestors when it leaves the tree, and gives them back when it returns. */
export function setRemoved(view: ViewNode, removed: boolean): void {
  view.removed = removed
  for (const mark of MARKS) tellParent(view, mark)
}

function carries(view: ViewNode, mark: number): boolean {
  if (!view.active) return false
  track(view, mark)
  // Unreadable text is nothing wrong with a field that is disabled.
  if (hasOwnMark(view, mark) && (mark !== INVALID || !view.failure || view.standing.length || view.counts)) return true
  for (const child of view.marked?.[mark] ?? []) if (carries(child, mark)) return true
  return false
}

/** Whether the view or an active descendant has the mark. */
export const hasMark = (view: ViewNode, mark: number): boolean =>
  view.isLeaf ? carries(view, mark) : memo(view, `mark${mark}`, () => carries(view, mark))

/** The active views of a subtree that have the mark, in form order. */
export function withMark(view: ViewNode, mark: number, found: ViewNode[] = []): ViewNode[] {
  track(view, mark)
  if (hasOwnMark(view, mark)) found.push(view)
  const children = view.marked?.[mark]
  if (children?.size) {
    for (const child of view.list) {
      if (!children.has(child) || !child.active) continue
      // A view with none below it has the mark itself, and its parent hears when that ends.
      if (child.isLeaf && !child.plan.chain.parts) found.push(child)
      else withMark(child, mark, found)
    }
  }
  return found
}

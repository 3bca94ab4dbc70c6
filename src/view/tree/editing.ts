import { assertFit } from './assert-fit.js'
import { batch, changesIn } from './batch.js'
import { copyLive } from './live-data.js'
import type { TreeNode } from './node.js'
import { finishRemovals } from './removals.js'
import { setUp } from './set-up.js'
import { subtree } from './walk.js'
import { ASSIGN, LOAD, type Origin, type Write } from './write.js'

/** `@click="form.reset"` passes the event, which is no data. */
export const withoutEvent = <Given>(given: Given): Given | undefined =>
  typeof Event !== 'undefined' && given instanceof Event ? undefined : given

/** Ends an edit: the ancestors take in the view's new data, and the listeners are told. */
export function finishEdit(view: TreeNode, origin: Origin, hasChanged = true): void {
  let each: TreeNode | null = view
  for (; each && !each.removed; each = each.parent) if (!each.isLeaf) each.reread()
  const isInForm = !each
  if (hasChanged && isInForm && origin !== 'load') changesIn(view.tree).edits.push({ view, origin })
  view.tree.tell('edited', view, origin)
}

/** Writes data that has nothing live in it. It throws before anything has changed, if the data cannot be taken. */
export function writeData(view: TreeNode, data: unknown, how: Write): void {
  assertFit(view, data)
  view.write(data, how)
  setUp(view)
}

/** A copy of the data that is known to fit. */
export function accept(view: TreeNode, data: unknown, asBaseline?: boolean): unknown {
  assertFit(view, data)
  return copyLive(view, data, asBaseline)
}

/** What setting `view.data` does. */
export function assign(view: TreeNode, data: unknown, how: Write = ASSIGN): void {
  batch(view.tree, () => {
    view.write(accept(view, data), how)
    setUp(view)
  })
}

/** Drops all that was said of a subtree, and calls off the work on it, ahead of a load. */
export function startAfresh(top: TreeNode, isMerge?: boolean): void {
  for (const view of subtree(top)) view.nextEpoch()
  top.tree.tell('reset', top, isMerge)
}

/** Runs what gives a subtree a baseline. */
export function load(top: TreeNode, fill: () => void): void {
  batch(top.tree, () => {
    finishRemovals(top.tree)
    fill()
    setUp(top)
    changesIn(top.tree).loads.push(top)
    if (top.parent) finishEdit(top.parent, 'load')
  })
}

export function reset(view: TreeNode, given: unknown): void {
  load(view, () => {
    const data = withoutEvent(given) === undefined ? undefined : accept(view, given, true)
    startAfresh(view)
    if (data === undefined) view.restore()
    else view.write(data, LOAD)
  })
}

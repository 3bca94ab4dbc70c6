import { untracked } from '../../vue/internals.js'
import { assertFit } from './assert-fit.js'
import type { Origin } from './events.js'
import { copyLive } from './live-data.js'
import type { TreeNode } from './node.js'
import { setUp } from './set-up.js'
import { subtree } from './walk.js'

/** `@click="form.reset"` passes the event, which is no data. */
export const withoutEvent = <Given>(given: Given): Given | undefined =>
  typeof Event !== 'undefined' && given instanceof Event ? undefined : given

/** Ends an edit: the ancestors take in the view's new data, and the listeners are told. */
export function finishEdit(view: TreeNode, origin: Origin): void {
  for (let each: TreeNode | null = view; each && !each.removed; each = each.parent) if (!each.isLeaf) each.reread()
  view.tree.tell('edited', view, origin)
}

/** Throws before anything has changed, if the data cannot be taken. */
function accept(view: TreeNode, data: unknown): unknown {
  assertFit(view, data)
  return copyLive(view, data)
}

/** What setting `view.data` does. */
export function assign(view: TreeNode, data: unknown): void {
  untracked(() => {
    view.write(accept(view, data), 'code')
    setUp(view)
  })
}

export function reset(view: TreeNode, given: unknown): void {
  untracked(() => {
    const data = withoutEvent(given) === undefined ? undefined : accept(view, given)
    for (const each of subtree(view)) each.nextEpoch()
    view.tree.tell('reset', view)
    if (data === undefined) view.restore()
    else view.write(data, 'load')
    setUp(view)
    if (view.parent) finishEdit(view.parent, 'load')
  })
}

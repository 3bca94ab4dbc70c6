import { quietly } from '../errors/quiet.js'
import { Mark } from '../tree/marks.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import { REDRAW } from '../tree/signals.js'

/** A wait is `brief` until it has lasted long enough to be worth showing. */
type Pace = 'none' | 'brief' | 'slow'

const paces = new PerView<TreeNode, Record<'check' | 'promise', Pace>>(() => ({ check: 'none', promise: 'none' }))

/** It waits for its check, or for a promise that was given to `waitFor`. */
export const PENDING = new Mark()

function isSlow(view: TreeNode): boolean {
  const pace = paces.find(view)
  return pace?.check === 'slow' || pace?.promise === 'slow'
}

/** Whether its control should show that it waits. */
export function isBusy(view: TreeNode): boolean {
  REDRAW.track(view)
  return isSlow(view)
}

export function setPending(view: TreeNode, cause: 'check' | 'promise', pace: Pace): void {
  if ((paces.find(view)?.[cause] ?? 'none') === pace) return
  const wasSlow = isSlow(view)
  const state = paces.of(view)
  state[cause] = pace
  quietly(() => {
    PENDING.set(view, state.check !== 'none' || state.promise !== 'none')
    if (isSlow(view) !== wasSlow) REDRAW.trigger(view)
  })
}

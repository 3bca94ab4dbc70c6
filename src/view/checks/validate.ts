import { untracked } from '../../vue/internals.js'
import { INVALID, shownErrors } from '../errors/error-state.js'
import type { TreeNode } from '../tree/node.js'
import { lineage, subtree } from '../tree/walk.js'
import { Check, checkOf } from './check.js'
import { isCheckable } from './constraints.js'
import { commitDraft } from './drafts.js'
import { reveal } from './timing.js'
import { releaseOutcomes, waitOf } from './waiting.js'

const activeIn = (top: TreeNode): TreeNode[] => subtree(top, (view) => view.active)

/** Starts the checks that are missing or stale, and returns what there is to wait for. */
function startChecks(top: TreeNode, views: TreeNode[], seen: Set<Check>): Promise<void>[] {
  views.forEach(reveal)
  const waits = []
  // An ancestor's schema may have something to say about this subtree.
  for (const view of [...views, ...lineage(top.parent)]) {
    const wait = waitOf(view)
    if (wait) {
      waits.push(wait.over)
      continue
    }
    if (!isCheckable(view)) continue
    let check = checkOf(view)
    // A running check is awaited. An older answer is not trusted: the server may know better by now.
    const runs = !check?.isFresh || check.isPartial || !(check.wait || seen.has(check))
    if (runs) check = new Check(view)
    check!.markAwaited()
    seen.add(check!)
    if (runs) check!.run()
    if (check!.wait) waits.push(check!.wait.over)
  }
  return waits
}

/**
 * Checks a subtree until all its answers are about the data as it is, however that changes meanwhile.
 * `finish` is called in the same step as the last look, so no edit can come between the two.
 * A reset, a removal or the end of the form ends it as not valid. `only` limits the views that are checked.
 */
export async function validate<Result>(
  top: TreeNode,
  finish: (valid: boolean) => Result,
  only?: (view: TreeNode) => boolean,
): Promise<Awaited<Result>> {
  const { epoch } = top
  const seen = new Set<Check>()
  releaseOutcomes(top)
  for (let most = 0; ;) {
    if (top.epoch !== epoch) return await finish(false)
    untracked(() => activeIn(top).forEach(commitDraft))
    // Asked anew, as what was committed may bring a field to life.
    const views = untracked(() => activeIn(top).filter(only ?? Boolean))
    // An answer may bring a field to life, through its `when`, which the schemas above it have not seen.
    if (views.length > most) seen.clear()
    most = Math.max(most, views.length)
    const { size } = seen
    const waits = untracked(() => startChecks(top, views, seen))
    if (waits.length) await Promise.all(waits)
    else if (seen.size === size) break
  }
  for (const { thrown, isCurrent } of seen) if (thrown && isCurrent) throw thrown[0]
  // Unreadable text in a field that is not checked raises no error, and must not stop the form unseen.
  return await finish(
    untracked(() => !INVALID.isWithin(top) || INVALID.viewsIn(top).every((view) => !shownErrors(view).length)),
  )
}

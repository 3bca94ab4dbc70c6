import { Check } from './check.js'
import { setRevealed } from './issues.js'
import { INVALID, withMark } from './marks.js'
import type { ViewNode } from './node.js'
import { untracked } from './signals.js'
import { hasRules } from './timing.js'
import { lineage, subtree } from './tree.js'

/** Starts the checks that are missing or stale, and returns what there is to wait for. */
function startChecks(top: ViewNode, seen: Set<Check>, only?: (view: ViewNode) => boolean): Promise<void>[] {
  const views = subtree(top, (view) => view.active).filter(only ?? Boolean)
  for (const view of views) {
    view.edited = false
    setRevealed(view, true)
  }
  const waits = []
  // An ancestor's schema may have something to say about this subtree.
  for (const view of [...views, ...lineage(top.parent)]) {
    if (view.wait) {
      waits.push(view.wait.over)
      continue
    }
    if (!hasRules(view)) continue
    let { check } = view
    // A running check is awaited. An older answer is not trusted: the server may know better by now.
    const runs = !check?.isFresh || !(check.wait || seen.has(check))
    if (runs) check = new Check(view)
    check!.awaited = true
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
  top: ViewNode,
  finish: (valid: boolean) => Result,
  only?: (view: ViewNode) => boolean,
): Promise<Awaited<Result>> {
  const { epoch, form } = top
  const seen = new Set<Check>()
  form.release?.()
  form.watching.add(top)
  for (;;) {
    if (top.epoch !== epoch) return await finish(false)
    const waits = untracked(() => startChecks(top, seen, only))
    if (!waits.length) break
    await Promise.all(waits)
  }
  for (const { thrown, isCurrent } of seen) if (thrown && isCurrent) throw thrown[0]
  // Unreadable text in a field that does not count raises no error, and must not stop the form unseen.
  return await finish(untracked(() => top.valid || withMark(top, INVALID).every((view) => !view.standing.length)))
}

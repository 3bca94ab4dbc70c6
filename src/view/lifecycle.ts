import { effectScope, watch } from 'vue'
import { stopCheck } from './check.js'
import { refresh, retract } from './issues.js'
import { setMark, setRemoved, TOUCHED } from './marks.js'
import type { ViewNode } from './node.js'
import { lineage, NONE, subtree } from './tree.js'
import { waitFor } from './waiting.js'

/** Runs the types' `setup` for each view of a subtree that has not had it. */
export function setUp(top: ViewNode): void {
  for (const view of subtree(top)) {
    const { setup } = view.plan.chain
    // A transformer above it has to read its children anew when it comes or goes.
    const wholes = view.plan.live.includes('when') ? lineage(view.parent).filter((each) => each.isField) : NONE
    if (!(setup.length || wholes.length) || view.watchers) continue
    view.form.watching.add(view)
    ;(view.watchers = effectScope(true)).run(() => {
      setup.forEach((each) => each(view, view.options))
      const reread = (): void => wholes.forEach((whole) => whole.retry())
      if (wholes.length) watch(() => view.options.when, reread, { flush: 'sync' })
    })
  }
}

/** Stops all that a view watches, so that nothing outside the form keeps it alive. */
export function stopWatching(view: ViewNode): void {
  view.epoch++
  stopCheck(view)
  waitFor(view)
  view.watchers?.stop()
  view.watchers = undefined
  view.form.watching.delete(view)
}

/** Drops a subtree's checks and errors, and that it was touched. */
export function forget(top: ViewNode): void {
  if (!top.parent) top.form.submitCount.value = 0
  for (const view of subtree(top)) {
    view.epoch++
    view.edited = view.revealed = false
    stopCheck(view)
    retract(view)
    view.issues = NONE
    refresh(view)
    for (const each of [view, ...(view.marked?.[TOUCHED] ?? [])]) setMark(each, TOUCHED, false)
  }
}

/** Ends an entry that left its collection. It keeps its data, as a reset may bring it back. */
export function retire(entry: ViewNode): void {
  setRemoved(entry, true)
  forget(entry)
  subtree(entry).forEach(stopWatching)
}

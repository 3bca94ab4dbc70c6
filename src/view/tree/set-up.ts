import { effectScope, watch, type EffectScope } from 'vue'
import type { TreeListener } from './events.js'
import { asView, type TreeNode } from './node.js'
import { PerView } from './per-view.js'
import type { Tree } from './tree.js'
import { lineage, NONE, subtree } from './walk.js'

/** For each form, the scopes that hold its views' watchers. */
const scopes = new PerView<Tree, Map<TreeNode, EffectScope>>(() => new Map())

/** Runs the types' `setup` for each view of a subtree that has not had it. */
export function setUp(top: TreeNode): void {
  const running = scopes.of(top.tree)
  for (const view of subtree(top)) {
    const { setup } = view.plan.chain
    // A transformer above it has to read its children anew when it becomes active or inactive.
    const wholes = view.plan.live.includes('when') ? lineage(view.parent).filter((each) => each.isField) : NONE
    if (!(setup.length || wholes.length) || running.has(view)) continue
    const scope = effectScope(true)
    running.set(view, scope)
    scope.run(() => {
      setup.forEach((each) => each(asView(view), view.options))
      const reread = (): void => wholes.forEach((whole) => whole.reread())
      if (wholes.length) watch(() => view.options.when, reread, { flush: 'sync' })
    })
  }
}

function stopWatchers(view: TreeNode): void {
  const running = scopes.of(view.tree)
  running.get(view)?.stop()
  running.delete(view)
}

/** Stops the watchers of views that are gone, so that no ref outside the form keeps them alive. */
export const setUpListener: TreeListener = {
  removed: (entry) => subtree(entry).forEach(stopWatchers),
  ended: (root) => [...scopes.of(root.tree).keys()].forEach(stopWatchers),
}

import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import type { Tree } from '../tree/tree.js'
import { setPending } from './pending.js'

/** Something that a view waits for. */
export interface Wait {
  /** Resolves when it has settled or was given up, so that no one waits for an answer that is not wanted. */
  over: Promise<void>
  end(): void
}

export function startWait(): Wait {
  let end!: () => void
  const over = new Promise<void>((resolve) => (end = resolve))
  return { over, end }
}

/** For each form, the views that wait for a promise. */
const waits = new PerView<Tree, Map<TreeNode, Wait>>(() => new Map())

const holds = new WeakMap<Tree, Wait>()

/** Keeps the outcomes of promises from a form, while a server render or a hydration needs it as it first was. */
export function holdOutcomes(root: TreeNode): void {
  holds.set(root.tree, startWait())
}

export function releaseOutcomes(view: TreeNode): void {
  holds.get(view.tree)?.end()
}

export const waitOf = (view: TreeNode): Wait | undefined => waits.find(view.tree)?.get(view)

/** Keeps a view pending until a promise settles. A newer call replaces it, and one without a promise gives it up. */
export function waitFor<Result>(
  view: TreeNode,
  promise?: PromiseLike<Result>,
  settled?: (outcome: PromiseSettledResult<Result>) => void,
): void {
  const { tree } = view
  waitOf(view)?.end()
  const wait = promise && startWait()
  if (wait) waits.of(tree).set(view, wait)
  else waits.find(tree)?.delete(view)
  setPending(view, 'promise', wait ? 'slow' : 'none')
  if (!promise) return
  Promise.allSettled([promise])
    .then(async ([outcome]) => {
      if (holds.has(tree)) await holds.get(tree)!.over
      if (waitOf(view) !== wait) return
      waitFor(view)
      settled?.(outcome as PromiseSettledResult<Result>)
    })
    .catch(tree.report)
}

export function endAllWaits(root: TreeNode): void {
  for (const view of waits.of(root.tree).keys()) waitFor(view)
}

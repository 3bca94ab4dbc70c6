// Decides when a form's derived views are worked out, and in which order.
import { fail } from '../../diagnostics/errors.js'
import { batch, changesIn, isInBatch } from '../tree/batch.js'
import type { Changes, TreeListener } from '../tree/events.js'
import { ownOption } from '../tree/live-options.js'
import { isEdited } from '../tree/marks.js'
import type { TreeNode } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'
import { lineage, subtree } from '../tree/walk.js'
import { Derivation, type Derive } from './derivation.js'

class Derivations {
  readonly #byView = new Map<TreeNode, Derivation>()
  readonly #due = new Set<Derivation>()
  /** Those of entries that were just added, which start with the derived value as their baseline. */
  readonly #added = new Set<Derivation>()
  /** The edits that were made here. */
  readonly #own = new WeakSet<object>()

  constructor(readonly tree: Tree) {}

  /** Starts those of a subtree that was loaded or added. A view with an edit of its own stays as it is. */
  start(views: TreeNode[], isAdded: boolean): void {
    for (const view of views) {
      const known = this.#byView.get(view)
      const derive = ownOption<Derive>(view, 'derive')!
      const derivation: Derivation = known ?? new Derivation(view, derive, () => this.#schedule(derivation))
      if (!isEdited(view)) derivation.reconsider()
      this.#byView.set(view, derivation)
      this.#due.add(derivation)
      if (isAdded) this.#added.add(derivation)
    }
  }

  stop(views: Iterable<TreeNode> = this.#byView.keys()): void {
    for (const view of views) {
      const derivation = this.#byView.get(view)
      if (!derivation) continue
      derivation.stop()
      this.#due.delete(derivation)
      this.#byView.delete(view)
    }
  }

  /** Within a batch the data may be half written, so it waits for the end. */
  #schedule(derivation: Derivation): void {
    this.#due.add(derivation)
    if (isInBatch(this.tree)) return
    try {
      batch(this.tree, () => {})
    } catch (error) {
      this.tree.report(error)
    }
  }

  /** The derived views that a view is, or is in. */
  #around(view: TreeNode): Derivation[] {
    return lineage(view).flatMap((each) => this.#byView.get(each) ?? [])
  }

  #sourcesOf(derivation: Derivation): Set<Derivation> {
    return new Set([...derivation.sources].flatMap((view) => this.#around(view as TreeNode)))
  }

  #assertNoCycle(way: Derivation[], seen = new Set<Derivation>()): void {
    for (const source of this.#sourcesOf(way.at(-1)!)) {
      if (source === way[0])
        fail(
          'derive-cycle',
          source.view.path,
          [...way, source].map(({ view }) => view.path),
        )
      if (seen.has(source) || this.#due.has(source)) continue
      seen.add(source)
      this.#assertNoCycle([...way, source], seen)
    }
  }

  /** Works one out after those that it reads, so that it never takes a value which is about to change. */
  #workOut(derivation: Derivation, isLoading: boolean): void {
    for (let isSettled = false; !isSettled;) {
      this.#due.delete(derivation)
      derivation.run()
      this.#assertNoCycle([derivation])
      const sources = [...this.#sourcesOf(derivation)].filter((source) => this.#due.has(source))
      for (const source of sources) if (this.#due.has(source)) this.#workOut(source, isLoading)
      isSettled = !sources.length
    }
    const { edits } = changesIn(this.tree)
    const { length } = edits
    derivation.apply(this.#added.delete(derivation) || (isLoading && !derivation.readsEdits))
    for (const edit of edits.slice(length)) this.#own.add(edit)
  }

  hear({ edits, loads }: Changes): void {
    for (const edit of edits) {
      for (const derivation of this.#own.has(edit) ? [] : this.#around(edit.view)) {
        if (edit.origin === 'user') derivation.takeOver()
        else derivation.reconsider()
        this.#due.add(derivation)
      }
    }
    // A cycle through a computed value shows only in that it does not end.
    const runs = new Map<Derivation, number>()
    for (const derivation of this.#due) {
      runs.set(derivation, (runs.get(derivation) ?? 0) + 1)
      if (runs.get(derivation)! > MAX_RUNS) this.#failEndless(runs)
      if (lineage(derivation.view).some((view) => view.removed)) continue
      this.#workOut(derivation, loads.length > 0 && !edits.length)
    }
  }

  #failEndless(runs: Map<Derivation, number>): never {
    const paths = [...runs].filter(([, count]) => count >= MAX_RUNS).map(([{ view }]) => view.path)
    this.#due.clear()
    return fail('derive-cycle', paths[0], [...paths, paths[0]])
  }

  /** Lets each box that was left empty show its derived value. */
  showAll(): void {
    for (const view of this.#byView.keys()) if (view.value === '') view.tidy()
  }
}

const MAX_RUNS = 100

const forms = new WeakMap<Tree, Derivations>()

function start(top: TreeNode, isAdded: boolean): void {
  const views = subtree(top).filter(
    (view) => view.plan.options.derive && typeof ownOption(view, 'derive') === 'function',
  )
  if (!views.length) return
  if (!forms.has(top.tree)) forms.set(top.tree, new Derivations(top.tree))
  forms.get(top.tree)!.start(views, isAdded)
}

export const showDerived = (root: TreeNode): void => forms.get(root.tree)?.showAll()

export const deriveListener: TreeListener = {
  added(entry, origin) {
    if (origin !== 'load') start(entry, true)
  },
  removed: (entry) => forms.get(entry.tree)?.stop(subtree(entry)),
  changed({ tree }, changes) {
    if (tree.hasEnded) return
    for (const top of changes.loads) start(top, false)
    forms.get(tree)?.hear(changes)
  },
  ended: ({ tree }) => forms.get(tree)?.stop(),
}

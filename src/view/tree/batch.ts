import { fail } from '../../diagnostics/errors.js'
import { untracked } from '../../vue/internals.js'
import type { Changes } from './events.js'
import type { Tree } from './tree.js'

/** For each form that is in a batch, what has not been told yet. */
const untold = new WeakMap<Tree, Changes>()

const MAX_ROUNDS = 100

function tellChanges(tree: Tree): void {
  for (let round = 0; ; round++) {
    const changes = untold.get(tree)!
    if (round && !changes.edits.length && !changes.loads.length) return
    if (round > MAX_ROUNDS) fail('endless-edits', '', [...new Set(changes.edits.map(({ view }) => view.path))])
    untold.set(tree, { edits: [], loads: [] })
    tree.tell('changed', tree.root, changes)
  }
}

/**
 * Runs the writes of one action, such as a keystroke or an assignment, and then tells what they changed.
 * A batch within another is part of it. The caller's watcher comes to depend on nothing that is read here.
 */
export function batch<Result>(tree: Tree, run: (changes: Changes) => Result): Result {
  return untracked(() => {
    const open = untold.get(tree)
    if (open) return run(open)
    tree.tell('starting', tree.root)
    const changes = { edits: [], loads: [] }
    untold.set(tree, changes)
    try {
      const result = run(changes)
      tellChanges(tree)
      return result
    } finally {
      untold.delete(tree)
      tree.tell('settled', tree.root)
    }
  })
}

export const isInBatch = (tree: Tree): boolean => untold.has(tree)

/** What the open batch has changed so far. Every write is made in one. */
export const changesIn = (tree: Tree): Changes => untold.get(tree)!

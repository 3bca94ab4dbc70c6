import { isRef, toValue, watch } from 'vue'
import { idsDiffer } from '../../data/records.js'
import { warn } from '../../diagnostics/warnings.js'
import { placeOf } from '../../type/unknown-options.js'
import { untracked } from '../../vue/internals.js'
import { accept, reset } from '../tree/editing.js'
import { ownOption } from '../tree/live-options.js'
import type { TreeNode } from '../tree/node.js'
import { alike } from './alike.js'
import { awaitRecord, keepingPatches } from './early-patch.js'
import { merge, takeAsBaseline } from './merge.js'

type KeepEdits = boolean | ((next: unknown, previous: unknown) => boolean)

function isSameRecord(view: TreeNode, next: unknown, previous: unknown): boolean {
  const keepEdits = ownOption<KeepEdits>(view, 'keepEdits')
  if (next == null) return true
  if (typeof keepEdits !== 'function') return !idsDiffer(next, view.baseline()) && !idsDiffer(next, previous)
  return previous == null || !!keepEdits(next, previous)
}

/** Merges new data into a view, unless it is another record: that must not get this one's edits. */
export function loadKeepingEdits(view: TreeNode, next: unknown, previous?: unknown): void {
  const isSame = untracked(() => isSameRecord(view, next, previous))
  if (isSame) merge(view, next)
  else reset(view, next)
}

/** Whether it is the form's own data, handed back by a parent. An object with no keys asks for a blank form. */
const isHandedBack = (root: TreeNode, next: unknown): boolean =>
  Object.keys(Object(next)).length > 0 && root.holds(accept(root, next, true))

/** Lets a form follow its `data` option, where that is a ref or a getter. */
export function followData(root: TreeNode): void {
  const source = root.tree.options.data
  if (!isRef(source) && typeof source !== 'function') return
  const keepEdits = ownOption<KeepEdits>(root, 'keepEdits')
  /** The last record, which outlasts the time in which there is none. */
  let record: unknown = toValue(source)
  if (keepEdits && record == null) awaitRecord(root)

  function take(next: unknown): void {
    const previous = record
    const data = next ?? root.plan.options.defaultData ?? null
    record = next ?? previous
    if (keepEdits && previous == null && next != null) keepingPatches(root, () => loadKeepingEdits(root, data))
    else if (keepEdits) loadKeepingEdits(root, data, previous)
    else if (isHandedBack(root, next)) takeAsBaseline(root, next)
    else {
      if (process.env.NODE_ENV !== 'production' && keepEdits === undefined && root.dirty) {
        if (alike(next, root.baseline())) warn(root, 'edits-lost', placeOf(root.plan))
      }
      reset(root, data)
    }
  }

  // Synchronous, so that it also holds in a server render and nothing sees the old data with the new source.
  watch(source as () => unknown, (next) => untracked(() => take(next)), { flush: 'sync' })
}

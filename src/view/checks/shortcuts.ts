import type { Constraint } from '../../type/constraint.js'
import type { Found } from '../errors/routed-error.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import type { Tree } from '../tree/tree.js'
import type { CheckSubject } from './subject.js'

/** A cheaper way to what one constraint says of one view. An adapter brings it, so other apps do not carry it. */
export interface Shortcut {
  /** The errors that the constraint would give, or nothing if it must be run itself. */
  run(subject: CheckSubject): Found | undefined
  /** Makes its next run use none of the answers that it has kept. */
  forget(): void
  /** Stops following what they read. */
  stop(): void
}

const makers = new WeakMap<object, (view: TreeNode) => Shortcut | undefined>()

const forms = new PerView<Tree, Map<TreeNode, Map<Constraint, Shortcut | undefined>>>(() => new Map())

/** `make` is asked once for each view that has the constraint. */
export function addShortcut(constraint: object, make: (view: TreeNode) => Shortcut | undefined): void {
  makers.set(constraint, make)
}

export function shortcutFor(view: TreeNode, constraint: Constraint): Shortcut | undefined {
  const make = makers.get(constraint as object)
  if (!make) return undefined
  const byView = forms.of(view.tree)
  if (!byView.has(view)) byView.set(view, new Map())
  const shortcuts = byView.get(view)!
  if (!shortcuts.has(constraint)) shortcuts.set(constraint, make(view))
  return shortcuts.get(constraint)
}

export function forgetAnswers(view: TreeNode): void {
  for (const shortcut of forms.find(view.tree)?.get(view)?.values() ?? []) shortcut?.forget()
}

export function dropShortcuts(view: TreeNode): void {
  const byView = forms.find(view.tree)
  byView?.get(view)?.forEach((shortcut) => shortcut?.stop())
  byView?.delete(view)
}

export function dropAllShortcuts(root: TreeNode): void {
  for (const view of forms.of(root.tree).keys()) dropShortcuts(view)
}

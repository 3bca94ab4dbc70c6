import type { Constraint } from '../../type/constraint.js'
import type { TreeNode } from '../tree/node.js'

const withLent = new WeakMap<TreeNode, Constraint[]>()

/** Those of a view's options, after any that an adapter has lent it. */
export const constraintsOf = (view: TreeNode): Constraint[] | undefined =>
  withLent.get(view) ?? (view.plan.options.constraints as Constraint[] | undefined)

/** Puts a constraint before a view's own, until the returned function is called. */
export function lendConstraint(view: TreeNode, constraint: Constraint): () => void {
  withLent.set(view, [constraint, ...(constraintsOf(view) ?? [])])
  return () =>
    withLent.set(
      view,
      constraintsOf(view)!.filter((each) => each !== constraint),
    )
}

/** Whether a check of the view could find anything. */
export const isCheckable = (view: TreeNode): boolean =>
  view.isField || !!constraintsOf(view) || view.plan.chain.checks.length > 0

type Groups = string | readonly string[]

const formGroups = new WeakMap<TreeNode, Groups | undefined>()

/** Replaces the validation groups of all a form's views, as a submit button does. Without groups, each has its own. */
export function setGroups(root: TreeNode, groups?: Groups): void {
  formGroups.set(root, groups)
}

export const groupsOf = (view: TreeNode): Groups =>
  formGroups.get(view.root) ?? view.plan.inherited.validationGroups ?? 'Default'

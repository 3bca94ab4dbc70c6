import type { Plan } from '../type/plan.js'
import { Collection } from './collection.js'
import type { FormState } from './form-state.js'
import { Group } from './group.js'
import { Leaf } from './leaf.js'
import type { ViewNode } from './node.js'
import { LeafWithParts } from './parts.js'

/** Makes the views of a plan, without data. */
export function build(plan: Plan, form: FormState, parent: ViewNode | null, key?: number): ViewNode {
  if (plan.entry) return new Collection(plan, form, parent, key)
  if (!plan.isGroup) return new (plan.chain.parts ? LeafWithParts : Leaf)(plan, form, parent, key)
  const group = new Group(plan, form, parent, key)
  group.nodes = plan.children.map((child) => build(child, form, group))
  for (const child of group.nodes) group.size += child.size
  return group
}

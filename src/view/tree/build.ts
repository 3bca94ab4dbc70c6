import type { Plan } from '../../type/plan.js'
import { Collection } from './collection.js'
import { Group } from './group.js'
import { Leaf } from './leaf.js'
import type { TreeNode } from './node.js'
import { LeafWithParts, PartNode } from './parts.js'
import type { Build, Tree } from './tree.js'

export type NodeClass = new (plan: Plan, tree: Tree, parent: TreeNode | null, key?: number) => TreeNode

/** Picks the kind of node for a plan. `extend` gives each kind the members that the rooms above add to a view. */
export function builderOf(extend: (Node: NodeClass) => NodeClass): Build {
  const kinds = {
    collection: extend(Collection),
    group: extend(Group),
    leaf: extend(Leaf),
    leafWithParts: extend(LeafWithParts),
    part: extend(PartNode),
  }
  function kindOf(plan: Plan, parent: TreeNode | null): NodeClass {
    if (parent?.isLeaf) return kinds.part
    if (plan.entry) return kinds.collection
    if (plan.isGroup) return kinds.group
    return plan.chain.parts ? kinds.leafWithParts : kinds.leaf
  }
  return (plan, tree, parent, key) => new (kindOf(plan, parent))(plan, tree, parent, key)
}

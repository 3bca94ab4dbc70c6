import type { Collection } from './collection.js'
import type { Group } from './group.js'
import type { Binding } from './live-object.js'
import type { TreeNode } from './node.js'

/** Where in a sub-form's or a collection's data each of its children is. */
export const bindingsOf = <Node extends TreeNode>(view: Node): (Binding & { view: Node })[] =>
  (view.plan.entry
    ? (view as TreeNode as Collection).kept.map((entry, index) => ({ view: entry, keys: [`${index}`] }))
    : (view as TreeNode as Group).bindings()) as never

/** Whether the data that was loaded had a field's key, be it with `null`. */
export const wasLoaded = (field: TreeNode): boolean =>
  Object.hasOwn((field.parent as Group).host.extras.baseline, field.plan.dataPath[0])

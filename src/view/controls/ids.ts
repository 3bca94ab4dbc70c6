import { onScopeDispose } from 'vue'
import type { TreeNode } from '../tree/node.js'

/** A form's id among the ids of one app, and how many scopes keep it there. */
interface Hold {
  readonly taken: Set<string>
  readonly id: string
  holders: number
}

const holds = new WeakMap<TreeNode, Hold>()

const wantedId = (root: TreeNode): string => root.tree.options.id ?? root.plan.key.replace(/^[_\d]+/, '')

export function idOf(view: TreeNode): string {
  if (!view.parent) return holds.get(view)?.id ?? wantedId(view)
  let owner = view.parent
  while (owner.plan.chain.claims) owner = owner.parent!
  const above = idOf(owner)
  return above ? `${above}_${view.name}` : view.name
}

/** Gives a form an id that is not `taken` by another form of the app, for as long as any scope that asked lasts. */
export function takeId(root: TreeNode, taken: Set<string>): void {
  const last = holds.get(root)
  const hold = last?.taken === taken && last.holders ? last : { taken, id: freeId(root, taken), holders: 0 }
  holds.set(root, hold)
  taken.add(hold.id)
  hold.holders++
  onScopeDispose(() => {
    if (--hold.holders === 0) taken.delete(hold.id)
  }, true)
}

function freeId(root: TreeNode, taken: Set<string>): string {
  const wanted = wantedId(root)
  let id = wanted
  for (let count = 2; !root.tree.options.id && taken.has(id); count++) id = `${wanted || 'form'}-${count}`
  return id
}

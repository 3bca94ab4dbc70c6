import type { TreeNode } from '../tree/node.js'

const tags = new WeakMap<TreeNode, HTMLFormElement>()

/** The `<form>` element of a view's form, while one is mounted. */
export const tagOf = (view: TreeNode): HTMLFormElement | undefined => tags.get(view.root)

export function tagMounted(root: TreeNode, tag: HTMLFormElement): void {
  tags.set(root, tag)
}

export function tagUnmounted(root: TreeNode, tag: HTMLFormElement): void {
  // Its successor may have mounted first.
  if (tags.get(root) === tag) tags.delete(root)
}

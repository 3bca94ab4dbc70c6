import { isBlank } from '../../data/plain.js'
import { listOf } from '../../locale/list.js'
import type { Leaf } from './leaf.js'
import { asView, type TreeNode } from './node.js'
import { toView } from './transform.js'

/** Whether its control is a password box, which `attr` can make of any input. */
export function isSecret(view: TreeNode): boolean {
  const { type, attr } = asView(view).vars
  return type === 'password' || attr.type === 'password'
}

/** What a control holds, where that is something to read. */
const shownIn = ({ locale }: TreeNode, value: unknown): string =>
  listOf(
    [value].flat().map((item) => (item == null || typeof item === 'object' ? '' : String(item))),
    locale,
  )

function wordedByType(view: TreeNode): string | undefined {
  const data = view.submitted()
  // An unticked box is not empty to a reader, and neither is a choice that stands for null.
  if (isBlank(data) && (!view.isLeaf || isBlank((view as Leaf).formatted))) return ''
  for (const [text, transformers] of view.plan.chain.texts ?? []) {
    const worded = text(toView(view, data, transformers), asView(view), view.options)
    if (worded != null) return worded
  }
}

/** What `view.text` gives. Text that cannot be read is given as it was typed. */
export function textOf(view: TreeNode): string {
  if (isSecret(view)) return ''
  // Reading the value also follows a change from one unreadable text to another.
  const typed = view.isLeaf ? view.value : view.submitted()
  if (view.isLeaf && view.unreadable) return shownIn(view, typed)
  const worded = view.unreadable ? undefined : wordedByType(view)
  if (worded !== undefined) return worded
  if (view.isLeaf) return shownIn(view, (view as Leaf).formatted)
  const shown = [...view].filter((child) => asView(child).vars.type !== 'hidden')
  return listOf(shown.map(textOf), view.locale)
}

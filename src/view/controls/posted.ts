import { toValue } from 'vue'
import { isBlob } from '../../data/blob.js'
import { takesPart } from '../tree/enabled.js'
import type { Leaf } from '../tree/leaf.js'
import type { TreeNode } from '../tree/node.js'
import { asView } from '../tree/node.js'

export type Posted = [name: string, value: string | Blob]

export const methodOf = (view: TreeNode): string => (toValue(view.tree.options.method) ?? 'POST').toUpperCase()

/** A browser sends only GET and POST. Any other method goes as a field. */
export function methodField(root: TreeNode): Posted[] {
  const method = methodOf(root)
  return /^(GET|POST|DIALOG)$/.test(method) ? [] : [['_method', method]]
}

export function tokenField({ tree: { options }, fullName }: TreeNode): Posted[] {
  const token = toValue(options.csrfToken)
  const name = options.csrfFieldName ?? '_token'
  return token == null ? [] : [[fullName ? `${fullName}[${name}]` : name, token]]
}

export const isButton = (view: TreeNode): boolean => view.plan.prefixes[0] !== 'form'

export function postedBy(view: TreeNode, button?: TreeNode): Posted[] {
  // A radio is posted if its choice is.
  if (!takesPart(view) && !(view.active && view.parent?.isLeaf && takesPart(view.parent))) return []
  const { vars } = asView(view)
  if (isButton(view)) return view === button ? [[vars.fullName, `${vars.attr.value ?? ''}`]] : []
  if (vars.compound) {
    const inOrder = (vars.layout as string[] | undefined)?.flatMap((key) => view.child(key) ?? [])
    const posted = (inOrder ?? view.list).flatMap((child) => postedBy(child, button))
    // Checkboxes stand in the order of their choices, but their data has an order of its own.
    const chosen = vars.multiple && view.value
    return Array.isArray(chosen) ? posted.sort(([, a], [, b]) => chosen.indexOf(a) - chosen.indexOf(b)) : posted
  }
  if (view.parent && !vars.fullName) return []
  const shown = view.unreadable || view.value === '' ? view.value : (view as Leaf).formatted
  const values = typeof shown === 'boolean' ? (shown ? [vars.value] : []) : [shown].flat()
  return values.map((value) => [vars.fullName, isBlob(value) ? value : String(value)])
}

/** The names and values that a browser would post if every field were on the page, and `button` was clicked. */
export const postedFields = (root: TreeNode, button?: TreeNode): Posted[] => [
  ...methodField(root),
  ...postedBy(root, button),
  ...tokenField(root),
]

export function toFormData(root: TreeNode, button?: TreeNode): FormData {
  const formData = new FormData()
  for (const [name, value] of postedFields(root, button)) formData.append(name, value)
  return formData
}

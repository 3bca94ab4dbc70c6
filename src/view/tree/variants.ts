// A variant is a sub-form with `inheritData` whose type `claims` only some data, as each kind of a union does.
import { groupBy } from '../../data/group-by.js'
import type { TreeNode } from './node.js'

export const isVariant = (view: TreeNode): boolean => !!view.plan.chain.claims

/** The nearest variant between a view and the object that holds its data. */
export function variantOf({ parent }: TreeNode): TreeNode | undefined {
  return !parent?.plan.options.inheritData ? undefined : isVariant(parent) ? parent : variantOf(parent)
}

const claims = (variant: TreeNode, data: unknown): boolean =>
  variant.plan.chain.claims!(data) && !isUnclaimed(variant, data)

/** Whether a view is in a variant that some data is not meant for. */
export function isUnclaimed(view: TreeNode, data: unknown): boolean {
  const variant = variantOf(view)
  return !!variant && !claims(variant, data)
}

/**
 * Whether a field has a say in its key, now or under some data. The fields of variants have none while no variant is
 * chosen, so that data of an unknown kind keeps all its keys.
 */
export function holdsKey(view: TreeNode, data?: unknown): boolean {
  const variant = variantOf(view)
  if (!variant) return true
  const isChosen = (each: TreeNode): boolean => isVariant(each) && (data ? claims(each, data) : each.active)
  const outer = variantOf(variant)
  return outer && !isChosen(outer) ? holdsKey(variant, data) : variant.parent!.nodes.some(isChosen)
}

/** A sub-form's children, with the fields of each variant in its place. */
export const withoutVariants = (views: TreeNode[]): TreeNode[] =>
  views.some(isVariant) ? views.flatMap((view) => (isVariant(view) ? withoutVariants(view.nodes) : view)) : views

/** The children by key. Of those that share a key, it gives the active one. */
export function childrenByKey(views: TreeNode[]): Record<string, TreeNode> {
  const record = Object.create(null)
  for (const [key, sharing] of groupBy(views, (view) => view.key)) {
    const get = (): TreeNode => sharing.find((view) => view.active) ?? sharing[0]
    Object.defineProperty(record, key, { get, enumerable: true, configurable: true })
  }
  return record
}

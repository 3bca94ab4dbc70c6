import { splitPath } from '../type/path.js'
import type { ViewNode } from './node.js'

/** Shared by all the lists that are still empty. */
export const NONE: never[] = []

/** A view and its descendants that hold data, parents first. A view that fails `test` is left out with all below it. */
export function subtree(view: ViewNode, test?: (view: ViewNode) => boolean, found: ViewNode[] = []): ViewNode[] {
  if (test && !test(view)) return found
  found.push(view)
  for (const child of view.nodes) subtree(child, test, found)
  return found
}

/** A view and its ancestors, the nearest first. */
export function lineage(view: ViewNode | null): ViewNode[] {
  const found = []
  for (; view; view = view.parent) found.push(view)
  return found
}

/** The view at a path from another, if there is one. */
export const viewAt = (top: ViewNode, path: string): ViewNode | undefined =>
  splitPath(path).reduce<ViewNode | undefined>((view, key) => view?.child(key), top)

export function recordOf(views: ViewNode[]): Record<string, ViewNode> {
  const record = Object.create(null)
  for (const view of views) record[view.key] = view
  return record
}

import { splitPath } from '../../type/path.js'

/** What a walk needs of a view, so that it gives back the kind of view that it was given. */
interface Walkable<Node> {
  readonly key: string | number
  readonly parent: Node | null
  readonly nodes: Node[]
  child(key: string): Node | undefined
}

/** Shared by all the lists that are still empty. */
export const NONE: never[] = []

/** A view and its descendants that hold data, parents first. A view that fails `test` is left out with all below it. */
export function subtree<Node extends Walkable<Node>>(
  view: Node,
  test?: (view: Node) => boolean,
  found: Node[] = [],
): Node[] {
  if (test && !test(view)) return found
  found.push(view)
  for (const child of view.nodes) subtree(child, test, found)
  return found
}

/** A view and its ancestors, the nearest first. */
export function lineage<Node extends Walkable<Node>>(view: Node | null): Node[] {
  const found = []
  for (; view; view = view.parent) found.push(view)
  return found
}

/** The view at a path from another, if there is one. */
export const viewAt = <Node extends Walkable<Node>>(top: Node, path: string): Node | undefined =>
  splitPath(path).reduce<Node | undefined>((view, key) => view?.child(key), top)

export function recordOf<Node extends Walkable<Node>>(views: Node[]): Record<string, Node> {
  const record = Object.create(null)
  for (const view of views) record[view.key] = view
  return record
}

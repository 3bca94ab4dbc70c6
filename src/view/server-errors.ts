import { keysOf, splitPath, startsWith } from '../type/path.js'
import { readServerBody } from '../validation/server-body.js'
import { exchange, type Issue } from './issues.js'
import type { ViewNode } from './node.js'
import { route, Router } from './routing.js'
import { untracked } from './signals.js'
import { NONE, subtree } from './tree.js'

/** While a handler runs, the entries as they were sent: the user may move or remove one before the server answers. */
export const sentRouters = new WeakMap<ViewNode, Router>()

const isFromServer = ({ source }: Issue): boolean => source === 'server'

export function dropServerIssues({ issues }: ViewNode): void {
  if (issues.some(isFromServer)) exchange(issues.filter(isFromServer), NONE)
}

export const clearServerErrors = (view: ViewNode): void => subtree(view).forEach(dropServerIssues)

/** Servers also name a field as its input is named, or as Symfony's validator does: `children[email].data`. */
function readings(view: ViewNode, keys: readonly string[]): (readonly string[])[] {
  const own = splitPath(view.fullName)
  const unprefixed = startsWith(keys, own) ? keys.slice(own.length) : keys
  return [keys, unprefixed, keys.filter((key) => key !== 'children' && key !== 'data')]
}

export function setServerErrors(view: ViewNode, body: unknown): void {
  untracked(() => {
    const router = sentRouters.get(view.root) ?? new Router()
    const known = (path?: string | readonly string[]): readonly string[] | undefined =>
      readings(view, keysOf(path)).find((keys) => router.find(view, keys))
    const issues = readServerBody(body, (path) => !path || !!known(path)?.length).map((rawError, order) => ({
      ...route(view, { ...rawError, path: known(rawError.path) ?? rawError.path }, 'server', router),
      gate: undefined,
      depth: -1,
      order,
    }))
    clearServerErrors(view)
    exchange(NONE, issues)
  })
}

import { keysOf, splitPath, startsWith } from '../../type/path.js'
import { readServerBody } from '../../validation/server-body.js'
import { untracked } from '../../vue/internals.js'
import type { TreeNode } from '../tree/node.js'
import { NONE, subtree } from '../tree/walk.js'
import { errorsAbout, exchange } from './error-state.js'
import { route, Router } from './routing.js'

const sentRouters = new WeakMap<TreeNode, Router>()

/** Lets a server's paths mean the entries as they are now: the user may move or remove one before it answers. */
export function rememberSentEntries(root: TreeNode): void {
  const router = new Router()
  for (const view of subtree(root)) if (view.plan.entry) router.index(view)
  sentRouters.set(root, router)
}

export function forgetSentEntries(root: TreeNode): void {
  sentRouters.delete(root)
}

/** Drops what a server said of one view. */
export function dropServerErrors(view: TreeNode): void {
  const errors = errorsAbout(view).filter(({ source }) => source === 'server')
  if (errors.length) exchange(errors, NONE)
}

/** The same for a subtree. */
export const clearServerErrors = (top: TreeNode): void => subtree(top).forEach(dropServerErrors)

/** Servers also name a field as its input is named, or as Symfony's validator does: `children[email].data`. */
function readings(view: TreeNode, keys: readonly string[]): (readonly string[])[] {
  const own = splitPath(view.fullName)
  const unprefixed = startsWith(keys, own) ? keys.slice(own.length) : keys
  return [keys, unprefixed, keys.filter((key) => key !== 'children' && key !== 'data')]
}

export function setServerErrors(view: TreeNode, body: unknown): void {
  untracked(() => {
    const router = sentRouters.get(view.root) ?? new Router()
    const known = (path?: string | readonly string[]): readonly string[] | undefined =>
      readings(view, keysOf(path)).find((keys) => router.find(view, keys))
    const errors = readServerBody(body, (path) => !path || !!known(path)?.length).map((rawError, order) => ({
      ...route(view, { ...rawError, path: known(rawError.path) ?? rawError.path }, 'server', router),
      gate: undefined,
      depth: -1,
      order,
    }))
    clearServerErrors(view)
    exchange(NONE, errors)
  })
}

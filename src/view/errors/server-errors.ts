import { readServerBody } from '../../validation/server/read-body.js'
import { untracked } from '../../vue/internals.js'
import type { TreeNode } from '../tree/node.js'
import { NONE, subtree } from '../tree/walk.js'
import { errorsAbout, exchange } from './error-state.js'
import { route, Router } from './routing.js'
import { ServerPaths } from './server-paths.js'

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

export function setServerErrors(view: TreeNode, body: unknown): void {
  untracked(() => {
    const router = sentRouters.get(view.root) ?? new Router()
    const paths = new ServerPaths(view, router)
    const errors = readServerBody(body, (path) => paths.fieldAt(path)).map((rawError, order) => ({
      ...route(view, { ...rawError, path: paths.match(rawError.path)?.keys ?? rawError.path }, 'server', router),
      gate: undefined,
      depth: -1,
      order,
    }))
    clearServerErrors(view)
    exchange(NONE, errors)
  })
}

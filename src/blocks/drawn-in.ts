import type { ViewNode } from '../view/index.js'
import type { Scope } from './scope.js'

type ScopesByPart = Record<string, Scope | undefined>

const scopes = new WeakMap<ViewNode, ScopesByPart>()

/** The scope that each part of a view was last asked for in. It is undefined for a view that was never drawn. */
export const drawnIn = (view: ViewNode): Readonly<ScopesByPart> | undefined => scopes.get(view)

export function noteDrawn(view: ViewNode, part: string, scope: Scope): void {
  const byPart = scopes.get(view)
  if (byPart) byPart[part] = scope
  else scopes.set(view, { [part]: scope })
}

/** A row brings its own widget, wherever one was placed before. */
export function forgetWidget(view: ViewNode): void {
  const byPart = scopes.get(view)
  if (byPart?.widget) byPart.widget = undefined
}

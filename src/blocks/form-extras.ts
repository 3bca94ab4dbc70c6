import { h, type VNode } from 'vue'
import { methodField, tokenField, type ViewNode } from '../view/index.js'
import { drawPart, frameFor, type Frame } from './frame.js'
import type { Scope } from './scope.js'
import { unplaced, type Automatic } from './unplaced.js'

const ROOT_ERRORS: Automatic = {
  isPlaced: (root, { facts: { page } }) => page.has(root, 'errors'),
  draw: (root, scope) => drawPart(root, 'errors', scope),
}

const hidden = (fields: [string, unknown][]): VNode[] =>
  fields.map(([name, value]) => h('input', { key: name, type: 'hidden', name, value }))

/** Puts a whole form's own pieces around its content: `_method`, its errors, and the CSRF token. */
export const withExtras = (root: ViewNode, scope: Scope, content: VNode[], errors = true): VNode[] => [
  ...hidden(methodField(root)),
  ...(errors ? [unplaced(ROOT_ERRORS, root, scope, '.errors')] : []),
  ...content,
  ...hidden(tokenField(root)),
]

/** The same for a form's widget or rest, where no `FormRoot` has done so. */
export const withExtrasIfBare = (view: ViewNode, scope: Scope, caller: Frame | undefined, content: VNode[]): VNode[] =>
  view.parent || scope.facts.root === view || (scope.facts.rest !== view && scope.facts.page.has(view, 'rest'))
    ? content
    : withExtras(view, scope, content, !frameFor(caller, view, 'row'))

import { word } from '../../locale/wording.js'
import type { FormError } from '../../type/view.js'
import { nameOf } from '../tree/labels.js'
import type { TreeNode } from '../tree/node.js'
import { REDRAW } from '../tree/signals.js'
import { lineage, NONE } from '../tree/walk.js'
import { BUBBLED, INVALID, shownErrors } from './error-state.js'
import type { RoutedError } from './routed-error.js'

function worded({ text, source, subject }: RoutedError): string {
  const { wording } = subject.tree
  // A server's text is final, and may quote the user.
  if (source === 'server') return word(wording, subject.locale, text)
  const { min, max } = subject.options
  const value = subject.isLeaf ? subject.value : undefined
  const params = { min, max, ...text.params, label: nameOf(subject), value: value ?? text.params?.value }
  return word(wording, subject.locale, { ...text, params }, source === 'constraint')
}

function toFormError(error: RoutedError): FormError {
  const { text, source, holder } = error
  const { message, key } = text
  const isFinal = !key && !holder.tree.wording.translate && typeof message === 'string' && !message.includes('{')
  return { message: isFinal ? message : worded(error), path: holder.path, source }
}

/** The errors of a view that has several, or may show those of others. */
function gatherErrors(view: TreeNode): FormError[] {
  const below = view.isLeaf ? NONE : BUBBLED.viewsIn(view).flatMap((each) => (each === view ? [] : shownErrors(each)))
  let held = [...shownErrors(view), ...below].filter(({ holder }) => holder === view)
  if (!view.isLeaf) held.sort((a, b) => (a.order ?? -1) - (b.order ?? -1))
  // A date that lacks its day is told so once, not again by the day's select.
  if (view.isField && held.some(({ subject, source }) => subject === view || source === 'invalid')) {
    held = held.filter(({ subject, source }) => subject === view || source !== 'required')
  }
  const errors: FormError[] = []
  const said = new Set<string>()
  for (const routed of held) {
    const error = toFormError(routed)
    // Two checks that say the same of one field make one error. A server's are all kept.
    const what = `${view.isField ? '' : routed.subject.path} ${error.message}`
    if (routed.source === 'server' || !said.has(what)) errors.push(error)
    said.add(what)
  }
  return errors.length ? errors : NONE
}

export function errorsOf(view: TreeNode): FormError[] {
  if (!view.active) return NONE
  REDRAW.track(view)
  const shown = shownErrors(view)
  if (!view.isLeaf || shown.length > 1) return gatherErrors(view)
  return shown.length && shown[0].holder === view ? [toFormError(shown[0])] : NONE
}

/** The views of a subtree that may show an error, in form order. */
export function holdersIn<Node extends TreeNode>(top: Node): Node[] {
  const holders = new Set<TreeNode>()
  for (const view of top.active ? INVALID.viewsIn(top) : NONE) {
    if (view.parent && holders.has(view.parent)) holders.add(view)
    else for (const each of lineage(view).reverse()) if (each.plan.depth >= top.plan.depth) holders.add(each)
  }
  return [...holders] as Node[]
}

export const allErrorsOf = (view: TreeNode): FormError[] => holdersIn(view).flatMap(errorsOf)

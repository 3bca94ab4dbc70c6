import { word } from '../locale/wording.js'
import type { FormError } from '../type/view.js'
import type { Issue } from './issues.js'
import { BUBBLED, INVALID, withMark } from './marks.js'
import type { ViewNode } from './node.js'
import { STATE, track } from './signals.js'
import { lineage, NONE } from './tree.js'
import { nameOf } from './vars.js'

function worded({ text, source, subject }: Issue): string {
  const { wording } = subject.form
  // A server's text is final, and may quote the user.
  if (source === 'server') return word(wording, subject.locale, text)
  const { min, max } = subject.options
  const value = subject.isLeaf ? subject.value : undefined
  const params = { min, max, ...text.params, label: nameOf(subject), value: value ?? text.params?.value }
  return word(wording, subject.locale, { ...text, params }, source === 'constraint')
}

function errorOf(issue: Issue): FormError {
  const { text, source, holder } = issue
  const { message, key } = text
  const isFinal = !key && !holder.form.wording.translate && typeof message === 'string' && !message.includes('{')
  return { message: isFinal ? message : worded(issue), path: holder.path, source }
}

/** The errors of a view that has several issues, or may show those of others. */
function gatherErrors(view: ViewNode): FormError[] {
  const below = view.isLeaf ? NONE : withMark(view, BUBBLED).flatMap((each) => (each === view ? [] : each.standing))
  let issues = [...view.standing, ...below].filter(({ holder }) => holder === view)
  if (!view.isLeaf) issues.sort((a, b) => (a.order ?? -1) - (b.order ?? -1))
  // A date that lacks its day is told so once, not again by the day's select.
  if (view.isField && issues.some(({ subject, source }) => subject === view || source === 'invalid')) {
    issues = issues.filter(({ subject, source }) => subject === view || source !== 'required')
  }
  const errors: FormError[] = []
  const said = new Set<string>()
  for (const issue of issues) {
    const error = errorOf(issue)
    // Two checks that say the same of one field make one error. A server's are all kept.
    const what = `${view.isField ? '' : issue.subject.path} ${error.message}`
    if (issue.source === 'server' || !said.has(what)) errors.push(error)
    said.add(what)
  }
  return errors.length ? errors : NONE
}

export function errorsOf(view: ViewNode): FormError[] {
  if (!view.active) return NONE
  track(view, STATE)
  const { standing } = view
  if (!view.isLeaf || standing.length > 1) return gatherErrors(view)
  return standing.length && standing[0].holder === view ? [errorOf(standing[0])] : NONE
}

/** The views of a subtree that may show an error, in form order. */
export function holdersIn(top: ViewNode): ViewNode[] {
  const holders = new Set<ViewNode>()
  for (const view of top.active ? withMark(top, INVALID) : NONE) {
    if (view.parent && holders.has(view.parent)) holders.add(view)
    else for (const each of lineage(view).reverse()) if (each.plan.depth >= top.plan.depth) holders.add(each)
  }
  return [...holders]
}

export const allErrorsOf = (view: ViewNode): FormError[] => holdersIn(view).flatMap(errorsOf)

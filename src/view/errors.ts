import { word } from '../locale/wording.js'
import type { FormError } from '../type/view.js'
import type { Issue } from './issues.js'
import { BUBBLED, INVALID, withMark } from './marks.js'
import type { ViewNode } from './node.js'
import { STATE, track } from './signals.js'
import { lineage, NONE } from './tree.js'
import { nameOf } from './vars.js'

const NEEDS_PARAMS = /\{/

function messageOf({ text, source, subject }: Issue): string {
  const { wording } = subject.form
  // A server's text is final, and may quote the user.
  if (source === 'server') return word(wording, subject.locale, text)
  if (!text.key && !wording.translate && typeof text.message === 'string' && !NEEDS_PARAMS.test(text.message)) {
    return text.message
  }
  const { min, max } = subject.options
  const value = subject.isLeaf ? subject.value : undefined
  const params = { min, max, ...text.params, label: nameOf(subject), value: value ?? text.params?.value }
  return word(wording, subject.locale, { ...text, params }, source === 'constraint')
}

function standingOf(view: ViewNode): Issue[] {
  track(view, STATE)
  return view.standing
}

export function errorsOf(view: ViewNode): FormError[] {
  if (!view.active) return NONE
  let issues = standingOf(view)
  if (!view.isLeaf) {
    const below = withMark(view, BUBBLED).flatMap((each) => (each === view ? [] : each.standing))
    issues = [...issues, ...below].sort((a, b) => (a.order ?? -1) - (b.order ?? -1))
  }
  if (!issues.length) return NONE
  issues = issues.filter(({ holder }) => holder === view)
  const { path } = view
  if (issues.length === 1) return [{ message: messageOf(issues[0]), path, source: issues[0].source }]
  // A date that lacks its day is told so once, not again by the day's select.
  if (view.isField && issues.some(({ subject, source }) => subject === view || source === 'invalid')) {
    issues = issues.filter(({ subject, source }) => subject === view || source !== 'required')
  }
  const errors: FormError[] = []
  const said = new Set<string>()
  for (const issue of issues) {
    const message = messageOf(issue)
    // Two checks that say the same of one field make one error. A server's are all kept.
    const what = `${view.isField ? '' : issue.subject.path} ${message}`
    if (issue.source === 'server' || !said.has(what)) errors.push({ message, path, source: issue.source })
    said.add(what)
  }
  return errors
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

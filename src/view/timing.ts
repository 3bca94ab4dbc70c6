import { Check, stopCheck } from './check.js'
import { retract, setRevealed, showsRaised } from './issues.js'
import { BUBBLED, setMark, TOUCHED } from './marks.js'
import type { ViewNode } from './node.js'
import { afterPress } from './press.js'
import { dropServerIssues } from './server-errors.js'
import { lineage } from './tree.js'

export const hasRules = (view: ViewNode): boolean =>
  view.isField || !!view.constraints || view.plan.chain.checks.length > 0

/**
 * Decides, for an edited view and its ancestors, whether to check again now or when it is left.
 * A keystroke is one write, so it is checked at once, and drawn in one render. Code may make more writes in this tick.
 */
export function afterEdit(edited: ViewNode, isKeystroke?: boolean): void {
  const { debounce } = edited.plan.inherited
  const now: ViewNode[] = []
  let wanted = false
  for (const view of lineage(edited)) {
    if (view.removed) return
    if (!view.isLeaf) view.retry()
    // An error of the whole form is about no field, so it stays until the next submit.
    if (view.issues.length && (view.parent || view.isField)) dropServerIssues(view)
    view.edited = true
    const eager =
      view.standing.length > 0 ||
      (view.revealed &&
        (!!view.check?.wait || (view.isField && (showsRaised(view) || !!view.marked?.[BUBBLED]?.size)))) ||
      view.plan.inherited.validateOn === 'input'
    setRevealed(view, eager)
    wanted ||= eager
    if (!hasRules(view)) continue
    if (!wanted && !showsRaised(view)) {
      stopCheck(view)
      retract(view)
    } else {
      const delay = view.plan.options.debounce ?? debounce
      if (isKeystroke && !delay) now.push(view)
      else new Check(view).defer(delay)
    }
  }
  for (const view of now) new Check(view).run()
}

/** Focus has moved from a control to `next`. Each edited view that this leaves is checked. */
export function afterBlur(blurred: ViewNode, next?: EventTarget | null): void {
  const name = (next as HTMLInputElement | null | undefined)?.name
  const views = lineage(blurred)
  const holdsNext = ({ fullName, parent }: ViewNode): boolean =>
    !!name && (name === fullName || name.startsWith(`${fullName}[`) || (!parent && !fullName))
  const left = views.filter((view) => !holdsNext(view))
  const { epoch } = blurred
  blurred.tidy()
  afterPress(() => {
    if (blurred.epoch !== epoch || views.some((view) => view.removed)) return
    setMark(blurred, TOUCHED, true)
    const due = left.filter((view) => view.edited && view.plan.inherited.validateOn !== 'submit')
    for (const view of due) {
      view.edited = false
      setRevealed(view, true)
    }
    if (!due.length) return
    for (const view of views.slice(views.indexOf(due[0])))
      if (hasRules(view) && !view.check?.isFresh) new Check(view).run()
  })
}

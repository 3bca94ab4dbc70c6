import { BUBBLED, errorsAbout, isRevealed, setRevealed, shownErrors, showsRaised } from '../errors/error-state.js'
import { dropServerErrors } from '../errors/server-errors.js'
import type { Origin, TreeListener } from '../tree/events.js'
import { Mark } from '../tree/marks.js'
import type { TreeNode } from '../tree/node.js'
import { lineage, subtree } from '../tree/walk.js'
import { Check, checkOf, dropCheck, stopAllChecks, stopCheck } from './check.js'
import { isCheckable } from './constraints.js'
import { commitDraft, discardDraft } from './drafts.js'
import { unlessPaused } from './pause.js'
import { dropAllShortcuts, dropShortcuts, forgetAnswers } from './shortcuts.js'
import { endAllWaits, waitFor } from './waiting.js'

/** The user has left it. */
export const TOUCHED = new Mark()

/** The views that were edited since they were last left or validated. */
const edited = new WeakSet<TreeNode>()

export const untouch = (view: TreeNode): void => TOUCHED.set(view, false)

/** Lets a view's errors show, as it has been left or is validated. */
export function reveal(view: TreeNode): void {
  edited.delete(view)
  setRevealed(view, true)
}

/** Whether an edit is checked without waiting for the user to leave: so that an error goes as soon as it is mended. */
function checksEachEdit(view: TreeNode): boolean {
  if (shownErrors(view).length || view.plan.inherited.validateOn === 'input') return true
  if (!isRevealed(view)) return false
  return !!checkOf(view)?.wait || (view.isField && (showsRaised(view) || !!BUBBLED.carriersIn(view)?.size))
}

let isUnfinished = false

/** Makes an edit that is not finished. Its errors stay as they are until the next edit, or until the field is left. */
export function editUnchecked(edit: () => void): void {
  isUnfinished = true
  try {
    edit()
  } finally {
    isUnfinished = false
  }
}

/** Decides, for an edited view and its ancestors, whether to check again now or when it is left. */
function afterEdit(target: TreeNode, origin: Origin): void {
  // A keystroke is one write, so it is checked at once, and drawn in one render. Code may make more writes in this tick.
  const isKeystroke = origin === 'user' && target.isLeaf
  const now: TreeNode[] = []
  let wanted = false
  for (const view of lineage(target)) {
    if (view.removed) return
    // An error of the whole form is about no field, so it stays until the next submit.
    if (errorsAbout(view).length && (view.parent || view.isField)) dropServerErrors(view)
    edited.add(view)
    if (isUnfinished) {
      stopCheck(view)
      continue
    }
    const eager = checksEachEdit(view)
    setRevealed(view, eager)
    wanted ||= eager
    if (!isCheckable(view)) continue
    const delay = view.plan.options.debounce ?? target.plan.inherited.debounce
    if (!wanted && !showsRaised(view)) dropCheck(view)
    else if (isKeystroke && !delay) now.push(view)
    else new Check(view).defer(delay)
  }
  for (const view of now) new Check(view).run()
}

/** The user has left a field. Each edited view around it is checked, unless the user `isStillIn` it. */
export function afterLeaving(field: TreeNode, isStillIn: (view: TreeNode) => boolean): void {
  const views = lineage(field)
  const left = views.filter((view) => !isStillIn(view))
  const { epoch } = field
  field.tidy()
  unlessPaused(() => {
    if (field.epoch !== epoch || views.some((view) => view.removed)) return
    // This waits for the pause too, as a new chip would move a button that is being clicked.
    commitDraft(field)
    TOUCHED.set(field, true)
    const due = left.filter((view) => edited.has(view) && view.plan.inherited.validateOn !== 'submit')
    if (!due.length) return
    due.forEach(reveal)
    for (const view of views.slice(views.indexOf(due[0]))) {
      if (isCheckable(view) && !checkOf(view)?.isFresh) new Check(view).run()
    }
  })
}

/** Drops a form's checks and their errors, so that the next edit is treated as a first one. */
export function dropAllChecks(root: TreeNode): void {
  for (const view of subtree(root)) {
    dropCheck(view)
    setRevealed(view, false)
  }
}

/** Makes a subtree as it was before anyone edited it or left it. */
function startAfresh(top: TreeNode, isMerge?: boolean): void {
  for (const view of subtree(top)) {
    edited.delete(view)
    // Half a tag is no edit yet, but a merge must not take it from under the user's hands.
    if (!isMerge) discardDraft(view)
    stopCheck(view)
    dropShortcuts(view)
    untouch(view)
    // The radios of a choice are in no subtree.
    if (view.isLeaf) TOUCHED.carriersIn(view)?.forEach(untouch)
  }
}

export const checkListener: TreeListener = {
  typing: (field) => checkOf(field)?.stopFollowing(),
  edited: afterEdit,
  reset(top, isMerge) {
    startAfresh(top, isMerge)
    // Its views lose their errors, so the schemas above it must raise theirs anew.
    lineage(top.parent).forEach(forgetAnswers)
  },
  removed(entry) {
    startAfresh(entry)
    for (const view of subtree(entry)) waitFor(view)
  },
  ended(root) {
    stopAllChecks(root)
    dropAllShortcuts(root)
    endAllWaits(root)
  },
}

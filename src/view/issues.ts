import type { Message } from '../locale/message.js'
import type { FormError } from '../type/view.js'
import { same } from '../data/plain.js'
import { BUBBLED, INVALID, setMark } from './marks.js'
import type { ViewNode } from './node.js'
import { quietly } from './quiet.js'
import { STATE, trigger } from './signals.js'
import { NONE } from './tree.js'

/** An error before it is worded and shown. */
export interface Issue {
  text: Message
  source: FormError['source']
  /** The view that it is about, and whose edits it follows. */
  subject: ViewNode
  /** The view that shows it: the subject, or the ancestor that it bubbled to. */
  holder: ViewNode
  /** The view that must have been checked for it to show. Without one, it always shows. */
  gate?: ViewNode
  /** It is about an empty field, which gets one error: that of the highest rank. */
  rank?: number
  /** The depth of the view that it was said of. The nearest comes first, whichever answered first. */
  depth: number
  /** Its place in a server's answer. */
  order?: number
  gone?: boolean
}

const readsAlike = (a: Issue, b: Issue): boolean =>
  a.holder === b.holder && a.source === b.source && a.order === b.order && same(a.text, b.text)

/** Of several issues of one view, those that are worth saying, the nearest first. */
function weigh(view: ViewNode, issues: Issue[]): Issue[] {
  issues.sort((a, b) => b.depth - a.depth)
  // Unreadable text is the one thing wrong with a field: what others say is about data that it no longer shows.
  const unreadable = view.failure && issues.find(({ source }) => source === 'invalid')
  if (unreadable) return [unreadable]
  // A type's own complaint gives way to what a schema says of the same field, as "required" does.
  if (issues.some(({ source }) => source === 'constraint')) issues = issues.filter(({ source }) => source !== 'invalid')
  const best = issues.reduce((a, b) => ((b.rank ?? 0) > (a.rank ?? 0) ? b : a))
  return issues.filter((issue) => !issue.rank || issue === best)
}

/** Works out which of a view's issues count now. */
export function refresh(view: ViewNode): void {
  const before = view.standing
  const shown = view.issues.filter(({ gate }) => gate?.revealed ?? true)
  const standing = (view.standing = shown.length > 1 ? weigh(view, shown) : shown)
  quietly(() => {
    setMark(view, INVALID, standing.length > 0 || !!view.failure)
    // A schema says all its errors anew on each keystroke. Only the rows whose errors differ are drawn again.
    if (standing.length === before.length && standing.every((issue, index) => readsAlike(issue, before[index]))) return
    trigger(view, STATE)
    const bubbles = standing.some(({ holder }) => holder !== view)
    setMark(view, BUBBLED, bubbles)
    if (bubbles) trigger(view.parent!, BUBBLED)
  })
}

/** Takes some issues off their subjects and puts others on. */
export function exchange(old: Issue[], issues: Issue[]): void {
  for (const issue of old) issue.gone = true
  for (const { subject } of old) subject.issues = subject.issues.filter(({ gone }) => !gone)
  for (const issue of issues) {
    if (issue.subject.issues.length) issue.subject.issues.push(issue)
    else issue.subject.issues = [issue]
  }
  let last
  for (const { subject } of old.concat(issues)) if (subject !== last) refresh((last = subject))
}

/** Replaces what a view's check has raised. */
export function raise(view: ViewNode, issues: Issue[]): void {
  const old = view.raised
  if (!old.length && !issues.length) return
  view.raised = issues
  exchange(old, issues)
}

export const retract = (view: ViewNode): void => raise(view, NONE)

export function setRevealed(view: ViewNode, revealed: boolean): void {
  if (view.revealed === revealed) return
  view.revealed = revealed
  if (view.issues.length) refresh(view)
  for (const { gate, subject } of view.raised) if (gate === view) refresh(subject)
}

/** Whether something that a view's check raised is on show. */
export const showsRaised = (view: ViewNode): boolean => view.raised.some(({ gate }) => gate?.revealed)

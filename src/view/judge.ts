import { say, toMessage, type Message } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { Constraint, RawError } from '../type/constraint.js'
import { toList } from '../type/merge-options.js'
import { isBlank } from '../data/plain.js'
import { selectConstraints } from '../validation/groups.js'
import { runsOnEmpty, runConstraint } from '../validation/run-constraint.js'
import type { Check } from './check.js'
import type { Collection } from './collection.js'
import type { Issue } from './issues.js'
import type { Failure, ViewNode } from './node.js'
import { route, Router } from './routing.js'
import { DATA, memo, track } from './signals.js'
import { CheckSubject } from './subject.js'
import { toView } from './transform.js'
import { NONE } from './tree.js'

// An empty field shows one error: what yup or vee-validate say, else "required", else what anyone says.
const ANYONE = 1
const REQUIRED = 2
export const SCHEMA = 3

/** Disabling a form while it submits changes no answer, so it must not start its remote checks again. */
const counts = (view: ViewNode): boolean =>
  view.plan.inherited.disableable
    ? memo(view, 'counts', () => (view.form.isSubmitting.value, view.counts))
    : view.active

const isLeftEmpty = (view: ViewNode): boolean => !view.options.required && view.empty

/** Whether it is in an optional sub-form that is wholly empty, or in an entry that `deleteEmpty` drops. */
const isDormant = (view: ViewNode): boolean =>
  !!view.parent &&
  ((view.plan.isEntry ? (view.parent as Collection).drops(view) : isLeftEmpty(view.parent)) || isDormant(view.parent))

export const groupsOf = (view: ViewNode): unknown =>
  view.form.button?.plan.options.validationGroups ?? view.plan.inherited.validationGroups ?? 'Default'

export function ownIssue(view: ViewNode, text: string | Message, source: Issue['source'], rank?: number): Issue[] {
  const issue = route(view, toMessage(text), source)
  issue.gate = view
  issue.rank = rank
  return [issue]
}

const invalid = (view: ViewNode, reason?: string | Message): Issue[] =>
  ownIssue(
    view,
    view.plan.options.invalidMessage
      ? { message: view.plan.options.invalidMessage, params: reason ? toMessage(reason).params : undefined }
      : (reason ?? say(coreMessages, 'invalid')),
    'invalid',
  )

export const checkFailed = (view: ViewNode): Issue[] => ownIssue(view, say(coreMessages, 'checkFailed'), 'constraint')

type Judgement = Issue[] | Promise<Issue[]>

function unreadable(view: ViewNode, { inChild, reason }: Failure): Issue[] {
  // Another locale may read it.
  void view.locale
  return inChild ? NONE : invalid(view, reason)
}

function refusedByType(view: ViewNode): Issue[] | undefined {
  for (const [hook, transformers] of view.plan.chain.checks) {
    const reason = hook(toView(view, view.isField ? view.snapshot() : view.data, transformers), view, view.options)
    if (reason) return invalid(view, reason)
  }
}

/** Where the children are required, they say so. */
const missing = (view: ViewNode): Issue[] =>
  view.options.required && view.nodes.every((child) => !child.options.required)
    ? ownIssue(view, view.options.requiredMessage ?? say(coreMessages, 'required'), 'required', REQUIRED)
    : NONE

function issuesFrom(view: ViewNode, rawErrors: RawError[], constraint: Constraint): Issue[] {
  const router = rawErrors.length > 1 ? new Router() : undefined
  return rawErrors.map((rawError) => {
    const issue = route(view, rawError, 'constraint', router)
    const { subject } = issue
    const isEmpty = subject.isField && subject.empty && (subject !== view || isBlank(rawError.path))
    if (isEmpty) issue.rank = runsOnEmpty(constraint) ? SCHEMA : ANYONE
    return issue
  })
}

/** Runs the constraints from one step on, until the first fails. */
function runFrom(subject: CheckSubject, first: number): Judgement {
  const { view, check, constraints, empty } = subject
  for (let step = first; step < constraints.length; step++) {
    const constraint = constraints[step]
    if (!constraint) continue
    check.step = step
    const answer = runConstraint(constraint, subject)
    if (!Array.isArray(answer)) return runAfter(subject, step, answer)
    if (answer.length) return issuesFrom(view, answer, constraint)
  }
  return empty ? missing(view) : NONE
}

function runAfter(subject: CheckSubject, step: number, answer: Promise<RawError[]>): Judgement {
  const { view, check } = subject
  const constraint = subject.constraints[step]
  check.allowOwnWrites()
  if (typeof constraint === 'function') check.isSlow()
  return answer.then((rawErrors) => {
    if (!check.isCurrent) return NONE
    return rawErrors.length ? issuesFrom(view, rawErrors, constraint) : check.track(() => runFrom(subject, step + 1))
  })
}

/** All that is wrong with one view. What it reads is tracked by the check. */
export function judge(view: ViewNode, check: Check): Judgement {
  if (!counts(view) || isDormant(view)) return NONE
  const { plan, isField } = view
  track(view, DATA)
  if (view.failure) return unreadable(view, view.failure)
  const refused = plan.chain.checks.length > 0 && refusedByType(view)
  if (refused) return refused
  const empty = isField && view.empty
  const all = view.constraints
  if (!all || (!isField && view.parent && !plan.entry && isLeftEmpty(view))) return empty ? missing(view) : NONE
  const constraints = selectConstraints(all, toList(check.groups as string))
  return runFrom(new CheckSubject(view, check, empty ? constraints.filter(runsOnEmpty) : constraints, empty), 0)
}

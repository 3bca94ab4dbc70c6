import { say, toMessage, type Message } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { Constraint, Violation } from '../type/constraint.js'
import { toList } from '../type/merge-options.js'
import type { Plan } from '../type/plan.js'
import { isBlank } from '../validation/detach.js'
import { selectConstraints } from '../validation/groups.js'
import { isThenable, judgesEmpty, runConstraint } from '../validation/run-constraint.js'
import type { Check } from './check.js'
import type { Collection } from './collection.js'
import type { Issue } from './issues.js'
import type { ViewNode } from './node.js'
import { Router } from './routing.js'
import { DATA, memo, track } from './signals.js'
import { CheckSubject } from './subject.js'
import { toView } from './transform.js'
import { inherited, NONE } from './tree.js'

// An empty field shows one error: what yup or vee-validate say, else "required", else what anyone says.
const ANYONE = 1
const REQUIRED = 2
export const SCHEMA = 3

/** Constraints that stand in for those of a view's options. An adapter adds its own through this. */
export const ownConstraints = new WeakMap<ViewNode, Constraint[]>()

export const constraintsOf = (view: ViewNode): Constraint[] | undefined =>
  ownConstraints.get(view) ?? (view.plan.options.constraints as Constraint[] | undefined)

const mayBeDisabled = (plan?: Plan): boolean => !!plan && (plan.live.includes('disabled') || mayBeDisabled(plan.parent))

/** Disabling a form while it submits changes no answer, so it must not start its remote checks again. */
const counts = (view: ViewNode): boolean =>
  mayBeDisabled(view.plan) ? memo(view, 'counts', () => (view.form.isSubmitting.value, view.counts)) : view.counts

const isLeftEmpty = (view: ViewNode): boolean => !view.options.required && view.empty

/** Whether it is in an optional sub-form that is wholly empty, or in an entry that `deleteEmpty` drops. */
const isDormant = (view: ViewNode): boolean =>
  !!view.parent &&
  ((view.plan.isEntry ? (view.parent as Collection).drops(view) : isLeftEmpty(view.parent)) || isDormant(view.parent))

export const groupsOf = (view: ViewNode): unknown =>
  view.form.button?.plan.options.validationGroups ?? inherited(view, 'validationGroups') ?? 'Default'

export function ownIssue(view: ViewNode, text: string | Message, source: Issue['source'], rank?: number): Issue[] {
  return [{ ...new Router().route(view, toMessage(text), source), gate: view, rank }]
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

/** All that is wrong with one view. What it reads is tracked by the check. */
export function judge(view: ViewNode, check: Check): Issue[] | Promise<Issue[]> {
  if (!counts(view) || isDormant(view)) return NONE
  const { plan, options, isField } = view
  track(view, DATA)
  if (view.failure) {
    // Another locale may read it.
    void view.locale
    return view.failure.inChild ? NONE : invalid(view, view.failure.reason)
  }
  for (const [hook, transformers] of plan.chain.checks) {
    const reason = hook(toView(view, isField ? view.snapshot() : view.data, transformers), view, options)
    if (reason) return invalid(view, reason)
  }
  const empty = isField && view.empty
  // Where the children are required, they say so.
  const isMissing = empty && options.required && view.nodes.every((child) => !child.options.required)
  const missing = (): Issue[] =>
    isMissing ? ownIssue(view, options.requiredMessage ?? say(coreMessages, 'required'), 'required', REQUIRED) : NONE
  let constraints = constraintsOf(view)
  if (!constraints || (!isField && view.parent && !plan.entry && isLeftEmpty(view))) return missing()

  constraints = selectConstraints(constraints, toList(groupsOf(view) as string))
  if (empty) constraints = constraints.filter(judgesEmpty)
  const subject = new CheckSubject(view, check)

  const toIssues = (violations: Violation[], constraint: Constraint): Issue[] => {
    const router = new Router()
    return violations.map((violation) => {
      const issue = router.route(view, violation, 'constraint')
      const about = issue.subject
      const isEmpty = about.isField && about.empty && (about !== view || isBlank(violation.path))
      if (isEmpty) issue.rank = judgesEmpty(constraint) ? SCHEMA : ANYONE
      return issue
    })
  }

  const from = (step: number): Issue[] | Promise<Issue[]> => {
    const constraint = constraints[step]
    if (!constraint) return step < constraints.length ? from(step + 1) : missing()
    check.step = step
    const answer = runConstraint(constraint, subject)
    const next = (violations: Violation[]): Issue[] | Promise<Issue[]> =>
      violations.length ? toIssues(violations, constraint) : from(step + 1)
    if (!isThenable(answer)) return next(answer as Violation[])
    check.allowOwnWrites()
    if (typeof constraint === 'function') check.isSlow()
    return (answer as Promise<Violation[]>).then((violations) =>
      !check.isCurrent ? NONE : violations.length ? next(violations) : check.track(() => next(violations)),
    )
  }
  return from(0)
}

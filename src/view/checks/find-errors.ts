import { isBlank } from '../../data/plain.js'
import { say, toMessage, type Message } from '../../locale/message.js'
import { coreMessages } from '../../locale/messages/core.js'
import type { Constraint, RawError } from '../../type/constraint.js'
import { toList } from '../../type/merge-options.js'
import { selectConstraints } from '../../validation/groups.js'
import { runConstraint, runsOnEmpty } from '../../validation/run-constraint.js'
import type { Found, RoutedError } from '../errors/routed-error.js'
import { route, Router } from '../errors/routing.js'
import type { Collection } from '../tree/collection.js'
import { takesPart } from '../tree/enabled.js'
import { asView, type TreeNode, type Unreadable } from '../tree/node.js'
import { cachedPerView, DATA } from '../tree/signals.js'
import { toView } from '../tree/transform.js'
import { NONE } from '../tree/walk.js'
import type { Check } from './check.js'
import { constraintsOf } from './constraints.js'
import { shortcutFor } from './shortcuts.js'
import { CheckSubject } from './subject.js'

// An empty field shows one error: what yup or vee-validate say, else "required", else what anyone says.
const ANYONE = 1
const REQUIRED = 2
export const SCHEMA = 3

const takesPartCached = cachedPerView(takesPart)

/** Disabling a form while it submits changes no answer. Cached, it does not start its remote checks again. */
const isChecked = (view: TreeNode): boolean => (view.plan.inherited.disableable ? takesPartCached(view) : view.active)

const isLeftEmpty = (view: TreeNode): boolean => !view.options.required && view.empty

/** Whether it is in an optional sub-form that is wholly empty, or in an entry that `deleteEmpty` drops. */
const isDormant = (view: TreeNode): boolean =>
  !!view.parent &&
  ((view.plan.isEntry ? (view.parent as Collection).drops(view) : isLeftEmpty(view.parent)) || isDormant(view.parent))

/** An error that a view's check raises about the view itself. */
export const ownError = (
  view: TreeNode,
  text: string | Message,
  source: RoutedError['source'],
  rank?: number,
): RoutedError[] => [{ ...route(view, toMessage(text), source), gate: view, rank }]

const invalid = (view: TreeNode, reason?: string | Message): RoutedError[] =>
  ownError(
    view,
    view.plan.options.invalidMessage
      ? { message: view.plan.options.invalidMessage, params: reason ? toMessage(reason).params : undefined }
      : (reason ?? say(coreMessages, 'invalid')),
    'invalid',
  )

export const couldNotCheck = (view: TreeNode): RoutedError[] =>
  ownError(view, say(coreMessages, 'checkFailed'), 'constraint')

function unreadable(view: TreeNode, { inChild, reason }: Unreadable): RoutedError[] {
  // Another locale may read it, so the check must follow the locale.
  view.tree.trackLocale()
  return inChild ? NONE : invalid(view, reason)
}

function refusedByType(view: TreeNode): RoutedError[] | undefined {
  for (const [hook, transformers] of view.plan.chain.checks) {
    const reason = hook(
      toView(view, view.isField ? view.submitted() : view.read(), transformers),
      asView(view),
      view.options,
    )
    if (reason) return invalid(view, reason)
  }
}

/** Where the children are required, they say so. */
const missing = (view: TreeNode): RoutedError[] =>
  view.options.required && view.nodes.every((child) => !child.options.required)
    ? ownError(view, view.options.requiredMessage ?? say(coreMessages, 'required'), 'required', REQUIRED)
    : NONE

export function routeAll(view: TreeNode, rawErrors: RawError[], constraint: Constraint): RoutedError[] {
  const router = rawErrors.length > 1 ? new Router() : undefined
  return rawErrors.map((rawError) => {
    const error = route(view, rawError, 'constraint', router)
    const { subject } = error
    const isEmpty = subject.isField && subject.empty && (subject !== view || isBlank(rawError.path))
    return isEmpty ? { ...error, rank: runsOnEmpty(constraint) ? SCHEMA : ANYONE } : error
  })
}

export function runWhole(subject: CheckSubject, constraint: Constraint): Found {
  const { node: view, check } = subject
  const answer = runConstraint(constraint, subject)
  if (Array.isArray(answer)) return routeAll(view, answer, constraint)
  return answer.then((rawErrors) => (check.isCurrent ? routeAll(view, rawErrors, constraint) : NONE))
}

/** Runs the constraints from one step on, until the first fails. */
function runFrom(subject: CheckSubject, first: number): Found {
  const { node: view, check, constraints, empty } = subject
  for (let step = first; step < constraints.length; step++) {
    const constraint = constraints[step]
    if (!constraint) continue
    check.reach(step)
    const found = shortcutFor(view, constraint)?.run(subject) ?? runWhole(subject, constraint)
    if (!Array.isArray(found)) return runAfter(subject, step, found)
    if (found.length) return found
  }
  return empty ? missing(view) : NONE
}

function runAfter(subject: CheckSubject, step: number, found: Promise<RoutedError[]>): Found {
  const { check, constraints } = subject
  if (typeof constraints[step] === 'function') check.expectSlow()
  return found.then((errors) =>
    errors.length || !check.isCurrent ? errors : check.track(() => runFrom(subject, step + 1)),
  )
}

/** All that is wrong with one view. What it reads is tracked by the check. */
export function findErrors(view: TreeNode, check: Check): Found {
  if (!isChecked(view) || isDormant(view)) return NONE
  const { plan, isField } = view
  DATA.track(view)
  if (view.unreadable) return unreadable(view, view.unreadable)
  const refused = plan.chain.checks.length > 0 && refusedByType(view)
  if (refused) return refused
  const empty = isField && view.empty
  const all = constraintsOf(view)
  if (!all || (!isField && view.parent && !plan.entry && isLeftEmpty(view))) return empty ? missing(view) : NONE
  const constraints = selectConstraints(all, toList(check.groups))
  return runFrom(new CheckSubject(view, check, empty ? constraints.filter(runsOnEmpty) : constraints, empty), 0)
}

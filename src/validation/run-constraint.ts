import { validate as validateRules } from 'vee-validate'
import { fail } from '../diagnostics/errors.js'
import { say, toMessage } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { Constraint, ConstraintContext, ConstraintFunction, Verdict, Violation } from '../type/constraint.js'
import { toList } from '../type/merge-options.js'
import { runYup, type YupSchema } from './run-yup.js'

interface StandardResult {
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[]
}

interface StandardSchema {
  '~standard': { validate(value: unknown): StandardResult | Promise<StandardResult> }
  safeParseAsync?(value: unknown): Promise<{ error?: StandardResult }>
}

/** What a constraint is run on. */
export interface Subject extends Omit<ConstraintContext, 'form'> {
  data: unknown
  label: string
  /** The other fields, for a rule such as `confirmed:@password`. */
  others: Record<string, unknown>
}

type Eventually<Value> = Value | Promise<Value>

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'

const then = <From, To>(value: From | PromiseLike<From>, next: (value: From) => To): Eventually<To> =>
  isThenable(value) ? Promise.resolve(value as PromiseLike<From>).then(next) : next(value as From)

const isYup = (constraint: Constraint): constraint is YupSchema => '__isYupSchema__' in Object(constraint)
const isStandard = (constraint: Constraint): constraint is StandardSchema => '~standard' in Object(constraint)

/** yup and vee-validate can say "required" themselves. */
export const judgesEmpty = (constraint: Constraint): boolean =>
  isYup(constraint) || !(isStandard(constraint) || typeof constraint === 'function')

const fromStandard = ({ issues = [] }: StandardResult = {}): Violation[] =>
  issues.map(({ message, path }) => ({
    message,
    path: path?.map((step) => String(typeof step === 'object' ? step.key : step)),
  }))

const fromVerdict = (verdict: Verdict): Violation[] =>
  verdict === true
    ? []
    : toList(verdict).map((each) => {
        const violation = toMessage((each ?? '') as string | Violation)
        return violation.message ? violation : { ...violation, ...say(coreMessages, 'invalid') }
      })

function runStandard(schema: StandardSchema, data: unknown): Eventually<Violation[]> {
  // zod's standard entry tries a synchronous run first, which would call an async refinement twice.
  const result = schema.safeParseAsync?.(data).then(({ error }) => error)
  return then<StandardResult | undefined, Violation[]>(result ?? schema['~standard'].validate(data), fromStandard)
}

function runFunction(constraint: ConstraintFunction<unknown>, subject: Subject): Eventually<Violation[]> {
  const { data, view } = subject
  const context = {
    view,
    form: view.root,
    get signal() {
      return subject.signal
    },
  }
  return then(constraint(data, context), fromVerdict)
}

function runRules(rules: unknown, { data, view, label, others }: Subject): Promise<Violation[]> {
  if (typeof rules !== 'string' && typeof rules !== 'object') fail('not-a-constraint', view.path, rules)
  const options = { name: view.path, label, values: others }
  return validateRules(data, rules as string, options).then(({ errors }) => errors.map(toMessage))
}

/** Runs one constraint of any kind. No violations means that it passed. */
export function runConstraint(constraint: Constraint, subject: Subject): Eventually<Violation[]> {
  if (isYup(constraint)) return runYup(constraint, subject.data, subject.label)
  if (isStandard(constraint)) return runStandard(constraint, subject.data)
  return typeof constraint === 'function'
    ? runFunction(constraint as ConstraintFunction<unknown>, subject)
    : runRules(constraint, subject)
}

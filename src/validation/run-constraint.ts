import { validate as validateRules } from 'vee-validate'
import { isThenable } from '../data/thenable.js'
import { fail } from '../diagnostics/errors.js'
import { say, toMessage } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { Constraint, ConstraintContext, ConstraintFunction, Answer, RawError } from '../type/constraint.js'
import { toList } from '../type/merge-options.js'
import { runYup } from './run-yup.js'
import { isYupSchema } from './yup-internals.js'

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

const then = <From, To>(value: From | PromiseLike<From>, next: (value: From) => To): Eventually<To> =>
  isThenable(value) ? Promise.resolve(value as PromiseLike<From>).then(next) : next(value as From)

const isStandard = (constraint: Constraint): constraint is StandardSchema => '~standard' in Object(constraint)

/** Whether it also runs on an empty field. yup and vee-validate do, as they can say "required" themselves. */
export const runsOnEmpty = (constraint: Constraint): boolean =>
  isYupSchema(constraint) || !(isStandard(constraint) || typeof constraint === 'function')

const fromStandard = ({ issues = [] }: StandardResult = {}): RawError[] =>
  issues.map(({ message, path }) => ({
    message,
    path: path?.map((step) => String(typeof step === 'object' ? step.key : step)),
  }))

const fromAnswer = (answer: Answer): RawError[] =>
  answer === true
    ? []
    : toList(answer).map((each) => {
        const rawError = toMessage((each ?? '') as string | RawError)
        return rawError.message ? rawError : { ...rawError, ...say(coreMessages, 'invalid') }
      })

function runStandard(schema: StandardSchema, data: unknown): Eventually<RawError[]> {
  // zod's standard entry tries a synchronous run first, which would call an async refinement twice.
  const result = schema.safeParseAsync?.(data).then(({ error }) => error)
  return then<StandardResult | undefined, RawError[]>(result ?? schema['~standard'].validate(data), fromStandard)
}

function runFunction(constraint: ConstraintFunction<unknown>, subject: Subject): Eventually<RawError[]> {
  const { data, view } = subject
  const context = {
    view,
    form: view.root,
    get signal() {
      return subject.signal
    },
  }
  return then(constraint(data, context), fromAnswer)
}

function runRules(rules: unknown, { data, view, label, others }: Subject): Promise<RawError[]> {
  if (typeof rules !== 'string' && typeof rules !== 'object') fail('not-a-constraint', view.path, rules)
  const options = { name: view.path, label, values: others }
  return validateRules(data, rules as string, options).then(({ errors }) => errors.map(toMessage))
}

/** Runs one constraint of any kind. No errors means that it passed. */
export function runConstraint(constraint: Constraint, subject: Subject): Eventually<RawError[]> {
  if (isYupSchema(constraint)) return runYup(constraint, subject.data, subject.label)
  if (isStandard(constraint)) return runStandard(constraint, subject.data)
  return typeof constraint === 'function'
    ? runFunction(constraint as ConstraintFunction<unknown>, subject)
    : runRules(constraint, subject)
}

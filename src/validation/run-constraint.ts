import { andThen, type Eventually } from '../data/thenable.js'
import type { Constraint, ConstraintFunction, RawError } from '../type/constraint.js'
import { isStandardSchema, isTypedSchema } from './kinds.js'
import { runFunction } from './run-function.js'
import { parseTyped, runRules } from './run-rules.js'
import { runYup } from './run-yup.js'
import { parseStandard, type Parsed } from './standard/parse.js'
import type { Subject } from './subject.js'
import { isYupSchema } from './yup-internals.js'

/** Whether it also runs on an empty field. yup and vee-validate do, as they can say "required" themselves. */
export const runsOnEmpty = (constraint: Constraint): boolean =>
  isYupSchema(constraint) || !(isStandardSchema(constraint) || typeof constraint === 'function')

const rawErrorsOf = ({ rawErrors }: Parsed): RawError[] => rawErrors

/** Runs one constraint of any kind. No errors means that it passed. */
export function runConstraint(constraint: Constraint, subject: Subject): Eventually<RawError[]> {
  if (isYupSchema(constraint)) return runYup(constraint, subject)
  if (isStandardSchema(constraint))
    return andThen(parseStandard(constraint, subject.data, subject.view.path), rawErrorsOf)
  if (isTypedSchema(constraint)) return andThen(parseTyped(constraint, subject), rawErrorsOf)
  return typeof constraint === 'function'
    ? runFunction(constraint as ConstraintFunction<unknown>, subject)
    : runRules(constraint, subject)
}

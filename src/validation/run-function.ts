import { andThen, type Eventually } from '../data/thenable.js'
import { fail } from '../diagnostics/errors.js'
import type { ConstraintFunction, RawError } from '../type/constraint.js'
import { toList } from '../type/merge-options.js'
import { isSchema } from './kinds.js'
import { toRawError } from './raw-error.js'
import type { Subject } from './subject.js'

function fromAnswer(answer: unknown): RawError {
  if (typeof answer === 'string') return toRawError(answer)
  const { message, path, params, key } = Object(answer)
  const rawError = toRawError(message, Array.isArray(path) ? path.map(String) : String(path ?? ''), params)
  return { key, ...rawError }
}

export function runFunction(constraint: ConstraintFunction<unknown>, subject: Subject): Eventually<RawError[]> {
  const { data, view } = subject
  // An Effect schema is a function that returns nothing, which would be taken for a pass.
  if ('ast' in constraint) fail('not-a-constraint', view.path, constraint, 'effect')
  if (/^class[\s{]/.test(Function.prototype.toString.call(constraint)))
    fail('not-a-constraint', view.path, constraint, 'class')
  const context = {
    view,
    form: view.root,
    get signal() {
      return subject.signal
    },
  }
  return andThen(constraint(data, context), (answer) => {
    if (typeof answer === 'function' || isSchema(answer)) fail('not-a-constraint', view.path, constraint, 'not-called')
    return answer === true ? [] : toList<unknown>(answer).map(fromAnswer)
  })
}

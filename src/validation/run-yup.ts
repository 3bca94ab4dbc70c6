import { detach } from '../data/plain.js'
import type { Eventually } from '../data/thenable.js'
import type { RawError } from '../type/constraint.js'
import { toRawError } from './raw-error.js'
import type { Subject } from './subject.js'
import { restoreNulls } from './yup-data.js'
import { resolve, validateOnce, withLabels, type YupError, type YupSchema } from './yup-internals.js'

function fromYup(found: YupError[], rawErrors: RawError[] = []): RawError[] {
  for (const error of found) {
    if (error?.name !== 'ValidationError') throw error
    const { inner, errors, path, params } = error
    if (inner.length) fromYup(inner, rawErrors)
    // A test whose message is an empty list has failed all the same.
    else for (const said of errors.length ? errors : ['']) rawErrors.push(toRawError(said, path, params))
  }
  return rawErrors
}

/** What a run of yup's calls back with. It answers at once unless one of the tests is async. */
export function answerOf(start: (done: (errors: YupError[]) => void) => void): Eventually<RawError[]> {
  let found: YupError[] | undefined
  let answer = (errors: YupError[]): unknown => (found ??= errors)
  try {
    start((errors) => answer(errors))
  } catch (error) {
    answer([error as YupError])
  }
  return found ? fromYup(found) : new Promise<YupError[]>((settle) => (answer = settle)).then(fromYup)
}

/** Runs a schema once. */
export function runYup(given: YupSchema, subject: Subject): Eventually<RawError[]> {
  const copy = detach(subject.data, true)
  const siblings = subject.siblingsOf(copy)
  const value = restoreNulls(given, copy, siblings)
  // Without labels, yup's messages call a field "this" or "rows[0].n".
  const schema = withLabels(resolve(given, value, siblings), (path) => (path ? subject.labelAt(path) : subject.label))
  return answerOf((done) => validateOnce(schema, value, siblings, done))
}

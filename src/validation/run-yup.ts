import { detach } from '../data/plain.js'
import type { RawError } from '../type/constraint.js'
import { resolve, validateOnce, withLabel, type YupError, type YupSchema } from './yup-internals.js'

function fromYup(found: YupError[], rawErrors: RawError[] = []): RawError[] {
  for (const error of found) {
    if (error?.name !== 'ValidationError') throw error
    const { inner, errors, path, params } = error
    if (inner.length) fromYup(inner, rawErrors)
    for (const text of inner.length ? [] : errors) {
      rawErrors.push(
        typeof text === 'string' ? { message: text, path, params } : { message: text.key, path, params: text.values },
      )
    }
  }
  return rawErrors
}

/** Runs a schema once, and answers at once unless one of its tests is async. */
export function runYup(given: YupSchema, data: unknown, label: string): RawError[] | Promise<RawError[]> {
  const value = detach(data, true)
  // Without a label, yup's messages call the field "this".
  const schema = withLabel(resolve(given, value), label)
  let found: YupError[] | undefined
  let answer = (errors: YupError[]): unknown => (found ??= errors)
  try {
    validateOnce(schema, value, (errors) => answer(errors))
  } catch (error) {
    answer([error as YupError])
  }
  return found ? fromYup(found) : new Promise<YupError[]>((settle) => (answer = settle)).then(fromYup)
}

import type { MessageParams } from '../locale/message.js'
import type { RawError } from '../type/constraint.js'
import { detach } from '../data/plain.js'

interface YupError {
  name: string
  path?: string
  errors: (string | { key: string; values?: MessageParams })[]
  params?: MessageParams
  inner: YupError[]
}

export interface YupSchema {
  spec: { label?: string }
  resolve(options: object): YupSchema
  _validate(value: unknown, options: object, stop: (error: YupError) => void, done: (errors: YupError[]) => void): void
}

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

/**
 * Runs a schema once, and answers at once unless one of its tests is async. For that it calls `_validate`, which is all
 * that yup 1's two public ways do: `validate` always answers late, and trying `validateSync` runs an async test twice.
 */
export function runYup(given: YupSchema, data: unknown, label: string): RawError[] | Promise<RawError[]> {
  const value = detach(data, true)
  let schema = given.resolve({ value })
  if (!schema.spec.label) {
    // Without a label, yup's messages call the field "this". `.label()` would copy the whole schema, for each check.
    const spec = { ...schema.spec, label }
    schema = Object.create(schema)
    schema.spec = spec
  }
  let found: YupError[] | undefined
  let answer = (errors: YupError[]): void => void (found ??= errors)
  try {
    // The options are new each time: an object schema writes the value into them.
    schema._validate(
      value,
      { abortEarly: false, disableStackTrace: true },
      (error) => answer([error]),
      (errors) => answer(errors),
    )
  } catch (error) {
    answer([error as YupError])
  }
  return found ? fromYup(found) : new Promise<YupError[]>((resolve) => (answer = resolve)).then(fromYup)
}

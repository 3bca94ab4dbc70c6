import type { MessageParams } from '../locale/message.js'
import type { Violation } from '../type/constraint.js'
import { detach } from './detach.js'

interface YupError {
  name: string
  path?: string
  errors: (string | { key: string; values?: MessageParams })[]
  params?: MessageParams
  inner: YupError[]
}

export interface YupSchema {
  type: string
  spec: { label?: string }
  conditions?: unknown[]
  tests?: { OPTIONS?: { name?: string; skipAbsent?: boolean; test: () => unknown } }[]
  validate(value: unknown, options: object): Promise<unknown>
  validateSync(value: unknown, options: object): unknown
}

function fromYup(error: YupError): Violation[] {
  if (error?.name !== 'ValidationError') throw error
  const violations: Violation[] = []
  for (const { errors, path, params } of error.inner.length ? error.inner : [error]) {
    for (const text of errors) {
      violations.push(
        typeof text === 'string' ? { message: text, path, params } : { message: text.key, path, params: text.values },
      )
    }
  }
  return violations
}

const OWN_TEST = /^(required|min|max|length|matches|email|url|uuid|integer)$/

const isPlainTest = (test: () => unknown): boolean => test.name === 'test' && test.constructor === Function

/**
 * Whether it is one value with none but yup's own tests, which never wait. Such a schema can answer in the render that
 * shows the key. Any other is never tried synchronously, as that would run an async test twice.
 */
const neverWaits = ({ type, conditions, tests }: YupSchema): boolean =>
  /^(string|number|boolean|date)$/.test(type) &&
  conditions?.length === 0 &&
  !!tests?.every(({ OPTIONS }) => OPTIONS?.skipAbsent && OWN_TEST.test(OPTIONS.name!) && isPlainTest(OPTIONS.test))

export function runYup(given: YupSchema, data: unknown, label: string): Violation[] | Promise<Violation[]> {
  // Without a label, yup's messages call the field "this". `.label()` would copy the whole schema, for each check.
  let schema = given
  if (!given.spec.label) {
    schema = Object.create(given)
    schema.spec = { ...given.spec, label }
  }
  // New each time: an object schema writes the value into its options.
  const options = { abortEarly: false, disableStackTrace: true }
  const value = detach(data, true)
  try {
    if (neverWaits(given)) return (schema.validateSync(value, options), [])
  } catch (error) {
    // Any other error may come of a test that only looked like yup's own, and did return a promise.
    if ((error as YupError).name === 'ValidationError') return fromYup(error as YupError)
  }
  return schema.validate(value, options).then(() => [], fromYup)
}

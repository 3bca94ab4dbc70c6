import { validate } from 'vee-validate'
import { isPlain } from '../data/plain.js'
import type { Eventually } from '../data/thenable.js'
import { fail } from '../diagnostics/errors.js'
import type { RawError } from '../type/constraint.js'
import { isSchema, type TypedSchema } from './kinds.js'
import { toRawError } from './raw-error.js'
import { parseByTrial, type Parsed } from './standard/parse.js'
import type { Subject } from './subject.js'

/** vee-validate would pass an object in which it finds no rules, and take one with a `validate` method for yup's. */
function assertRules(rules: unknown, place: string): void {
  if (typeof rules === 'string') return
  if (typeof rules !== 'object') fail('not-a-constraint', place, rules)
  if (!isPlain(rules) || typeof rules.validate === 'function') fail('not-a-constraint', place, rules, 'not-standard')
  if (Object.values(rules).some(isSchema)) fail('not-a-constraint', place, rules, 'loose-schemas')
}

export function runRules(rules: unknown, { data, view, label, others }: Subject): Promise<RawError[]> {
  assertRules(rules, view.path)
  return validate(data, rules as string, { name: view.path, label, values: others }).then(({ errors }) =>
    errors.map((said) => toRawError(said)),
  )
}

/** It is run here, as vee-validate 4's `validate` drops the paths of its errors, and 5 does not know it. */
export function parseTyped(schema: TypedSchema, { data, others }: Subject): Eventually<Parsed> {
  return parseByTrial(async (input) => {
    const { value, errors } = await schema.parse(input, { formData: others })
    return {
      output: value,
      rawErrors: errors.flatMap(({ path, errors }) => errors.map((said) => toRawError(said, path))),
    }
  }, data)
}

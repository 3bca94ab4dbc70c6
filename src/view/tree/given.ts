import { toRaw } from 'vue'
import { detach, isPlain } from '../../data/plain.js'
import type { Plan } from '../../type/plan.js'

/** What a type expects in place of some data, if that does not fit it. */
export const expectedOf = ({ chain, options }: Plan, data: unknown): string | false | undefined =>
  data != null && chain.expectedTransformers === options.transformer && chain.expects?.(data, options)

/**
 * The data that a view takes of what it is given. What is missing is its `defaultData`.
 * PHP has one value for an empty object and an empty list, and a form post gives `''` for either.
 */
export function dataFor(plan: Plan, given: unknown): unknown {
  const data = toRaw(given === undefined ? plan.options.defaultData : given)
  // What such a field hands out can be written to, and so must not become its data or another's.
  if (plan.chain.expose && isPlain(data)) return detach(data)
  const isEmpty = data === '' || (isPlain(data) && !Object.keys(data).length)
  if (!isEmpty) return data
  if (plan.options.transformer || !(plan.entry || plan.isGroup))
    return data === '' && expectedOf(plan, data) ? undefined : data
  if (plan.entry) return Array.isArray(data) ? data : []
  return data === '' || Array.isArray(data) ? null : data
}

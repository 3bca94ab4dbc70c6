import { isPlain } from '../../../data/plain.js'
import { isFreeForm, layoutOf } from '../spec/layout.js'
import type { Spec } from '../spec/spec.js'

/** Whether it is what a box, a list or a map holds before anyone has touched it. */
export const isVacant = (value: unknown): boolean => value === false || (isPlain(value) && !Object.keys(value).length)

/** That value for a spec, if it has one. */
export function vacantValue(spec: Spec): unknown {
  const layout = layoutOf(spec)
  if (layout === 'list') return []
  if (layout === 'map' || layout === 'object' || isFreeForm(spec)) return {}
  return layout === 'scalar' && spec.type === 'boolean' ? false : undefined
}

/** What stands for an empty field. With `undefined` its key is left out. */
export function whenEmpty(spec: Spec, required: boolean): unknown {
  if (spec.isNullable) return null
  if (!required) return undefined
  return spec.namesEmptyText ? '' : vacantValue(spec)
}

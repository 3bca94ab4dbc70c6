import { isBlank, same } from '../../data/plain.js'
import type { TreeNode } from './node.js'
import { toData, toView } from './transform.js'

const isNumeric = (value: unknown): boolean => typeof value !== 'object' && !Number.isNaN(Number(value))

/** A control may round a number, or leave out the seconds of a time. That two of those look alike proves nothing. */
function mayLookAlikeOnly(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) || Array.isArray(b)) return !Array.isArray(a) || !Array.isArray(b) || a.length !== b.length
  if (typeof b === 'boolean' || typeof a === 'boolean') return false
  if (isBlank(a) || isBlank(b) || a instanceof Date) return true
  return typeof a === 'object' ? typeof b !== 'object' : !isNumeric(a) || !isNumeric(b) || Number(a) !== Number(b)
}

/**
 * Whether two spellings are one value to a field, as `'19.90'` and `19.9` are to a price, or `0` and `false` to
 * a checkbox. `held` is the field's own data: a transformer may take what it showed last for that.
 */
export function sameValue(field: TreeNode, other: unknown, held: unknown): boolean {
  if (other === held) return true
  const [a, b] = [other, held].map((data) => (data === undefined ? toData(field, undefined) : data))
  const { isEmpty = isBlank } = field.plan.chain
  if (same(a, b) || (isEmpty(a) && isEmpty(b))) return true
  if (!field.plan.options.transformer) return typeof a !== 'object' && typeof b !== 'object' && `${a}` === `${b}`
  if (mayLookAlikeOnly(a, b)) return false
  try {
    const shown = toView(field, a)
    const isShownWhole = !isBlank(shown) && (!Array.isArray(a) || !Array.isArray(shown) || shown.length === a.length)
    return same(shown, toView(field, b)) && isShownWhole
  } catch {
    // What a transformer cannot show is not what it shows.
    return false
  }
}

import { isBlank } from '../../data/plain.js'
import { toList } from '../../type/merge-options.js'
import type { Transformer } from '../../type/options.js'
import type { View } from '../../type/view.js'

const outerTransformers = new WeakMap<View, Transformer[]>()

/** Those of the types and the field that build on the choice, the outermost first. */
function outerOf(view: View): Transformer[] {
  if (!outerTransformers.has(view)) {
    const sources = toList(view.options.transformer).slice(1)
    const made = sources.map((source) => (typeof source === 'function' ? source(view.options, view) : source))
    outerTransformers.set(view, made.reverse())
  }
  return outerTransformers.get(view)!
}

/** The data of each choice that a field holds, whether or not it is on offer. */
export function heldBy(view: View): unknown[] {
  let { data } = view
  if (data === view.options.emptyData && !Array.isArray(data)) return []
  for (const each of outerOf(view))
    data = (data == null || data === '') && !each.handlesEmpty ? null : each.toView(data)
  return (view.options.multiple ? [...((data || []) as unknown[])] : [data]).filter((item) => !isBlank(item))
}

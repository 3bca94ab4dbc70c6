import { oncePer } from '../../data/once-per.js'
import { isBlank } from '../../data/plain.js'
import { toList } from '../../type/merge-options.js'
import type { Transformer } from '../../type/options.js'
import type { View } from '../../type/view.js'

/** Those of the types and the field that build on the choice, the outermost first. */
const outerOf = /* @__PURE__ */ oncePer((view: View): Transformer[] =>
  toList(view.options.transformer)
    .slice(1)
    .map((source) => (typeof source === 'function' ? source(view.options, view) : source))
    .reverse(),
)

/** The data of each choice that a field holds, whether or not it is on offer. */
export function heldBy(view: View): unknown[] {
  let { data } = view
  if (data === view.options.emptyData && !Array.isArray(data)) return []
  for (const each of outerOf(view))
    data = (data == null || data === '') && !each.handlesEmpty ? null : each.toView(data)
  return (view.options.multiple ? [...((data || []) as unknown[])] : [data]).filter((item) => !isBlank(item))
}

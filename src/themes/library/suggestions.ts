import { h, type VNode } from 'vue'
import type { TagsVars, Vars } from '../../index.js'

export const suggestionsId = (vars: Vars & TagsVars): string | undefined => vars.suggestions && `${vars.id}-suggestions`

/** The browser's own list for a tag box, which leaves Enter, commas and pasting to the field. */
export function suggestionList(vars: Vars & TagsVars): VNode | undefined {
  const unused = vars.suggestions?.filter((tag) => !vars.tags.includes(tag))
  return (
    unused &&
    h(
      'datalist',
      { id: suggestionsId(vars) },
      unused.map((value) => h('option', { value })),
    )
  )
}

import type { VNode } from 'vue'
import type { Frame } from '../../blocks/frame.js'
import type { Attributes } from '../../type/options.js'
import type { Vars } from '../../type/view.js'
import { describedBy, joinIds, nameOf, type Added, type ViewNode } from '../../view/index.js'
import { under } from '../markup.js'

/** Whether a shipped block drew it. What a block of the app's will draw cannot be known. */
export const isElement = (vnode: VNode | null): boolean => typeof vnode?.type === 'string'

/** The vars that name a control which has no label on the page, unless the app has named it. */
export const named = (view: ViewNode, { attr }: Vars): Added | undefined =>
  attr['aria-label'] || attr['aria-labelledby'] ? undefined : { attr: { 'aria-label': nameOf(view) } }

/** Ties a group to its help and errors. */
export const groupState = (vars: Vars): Attributes => ({
  'aria-describedby': joinIds(vars.attr['aria-describedby'], describedBy(vars)),
  'aria-busy': vars.busy || undefined,
})

/** The attributes of a compound widget's wrapper. It is the named group itself, unless its row is a fieldset. */
export function wrapperOf({ view, vars, control }: Frame, own: Attributes): Attributes {
  if (!view.parent || vars.grouped) return under(own, control)
  return { ...under({ ...own, role: 'group', 'aria-label': vars.label || nameOf(view) }, control), ...groupState(vars) }
}

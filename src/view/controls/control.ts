import { mergeProps } from 'vue'
import type { Attributes } from '../../type/options.js'
import type { Vars } from '../../type/view.js'
import type { Leaf } from '../tree/leaf.js'
import { asView, type TreeNode } from '../tree/node.js'
import { describedBy, joinIds } from './described-by.js'
import { listen } from './input.js'
import { hasAny, varsOf } from './vars.js'

/** All the attributes and listeners that make a native control work. A compound view's are for its wrapper. */
export function controlOf(view: TreeNode, vars: Vars): Attributes {
  const { id, attr } = vars
  let control: Attributes = id ? { id } : {}
  let description = attr['aria-describedby']
  if (!vars.compound) {
    const { type } = vars
    // One select of a date, or one radio of a choice, shares the errors and the help of the whole.
    const whole = view.parent?.isField ? varsOf(view.parent) : undefined
    if (type && type !== 'text') control.type = type
    control.name = vars.fullName
    control.value = vars.value
    if (vars.required) control.required = true
    if (vars.disabled) control.disabled = true
    const hasErrors = vars.errors.length > 0
    const wholeHasErrors = !!whole?.errors.length
    if (hasErrors || wholeHasErrors) control['aria-invalid'] = 'true'
    if (vars.busy) control['aria-busy'] = 'true'
    description = joinIds(
      joinIds(description, describedBy(vars, hasErrors)),
      whole && describedBy(whole, wholeHasErrors),
    )
    listen(control, view as Leaf, type as string | undefined)
  }
  for (const hook of view.plan.chain.control) control = hook(control, asView(view), vars)
  if (hasAny(attr)) {
    control = mergeProps(control, attr)
    for (const name of ['placeholder', 'title']) {
      if (attr[name] && typeof attr[name] === 'string') control[name] = view.translate(attr[name])
    }
  }
  if (description) control['aria-describedby'] = description
  return control
}

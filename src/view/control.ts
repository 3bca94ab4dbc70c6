import { mergeProps } from 'vue'
import type { Attributes } from '../type/options.js'
import type { Vars } from '../type/view.js'
import { describedBy, joinIds } from './described-by.js'
import type { Leaf } from './leaf.js'
import type { ViewNode } from './node.js'
import { afterBlur } from './timing.js'
import { hasAny } from './vars.js'

/** Native controls that report half a value as none, and send no event when it is typed. */
const HIDES_TEXT = /^(date|time|week|month|number)/

export type Listeners = Record<'onInput' | 'onBlur', (event?: FocusEvent) => void>

function takeInput(view: Leaf, event: Event | undefined): void {
  // A component under `v-bind` may emit its value in place of an event.
  const element = event?.target as HTMLInputElement | undefined
  if (element) view.type(element.value, element.validity?.badInput ? element : undefined)
  else view.type(event)
}

function listen(control: Attributes, view: Leaf, hidesText: boolean): void {
  const { onInput, onBlur } = (view.listeners ??= {
    onInput: (event) => takeInput(view, event),
    onBlur: (event) => afterBlur(view, event?.relatedTarget),
  })
  control.onInput = onInput
  control.onBlur = onBlur
  if (!hidesText) return
  const lookForHalf = (event?: Event): void => {
    const element = event?.target as HTMLInputElement | undefined
    if (element && !!element.validity?.badInput !== !!view.failure?.element) takeInput(view, event)
  }
  control.onKeyup = lookForHalf
  control.onBlur = (event?: FocusEvent) => {
    lookForHalf(event)
    onBlur(event)
  }
}

/** All the attributes and listeners that make a native control work. A compound view's are for its wrapper. */
export function controlOf(view: ViewNode, vars: Vars): Attributes {
  const { id, attr } = vars
  let control: Attributes = id ? { id } : {}
  let description = attr['aria-describedby']
  if (!vars.compound) {
    const { type } = vars
    // One select of a date, or one radio of a choice, shares the errors and the help of the whole.
    const whole = view.parent?.isField ? view.parent.vars : undefined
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
    listen(control, view as Leaf, !!type && HIDES_TEXT.test(type as string))
  }
  for (const hook of view.plan.chain.control) control = hook(control, view, vars)
  if (hasAny(attr)) {
    control = mergeProps(control, attr)
    for (const name of ['placeholder', 'title']) {
      if (attr[name] && typeof attr[name] === 'string') control[name] = view.translate(attr[name])
    }
  }
  if (description) control['aria-describedby'] = description
  return control
}

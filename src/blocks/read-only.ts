import { h, type VNode } from 'vue'
import type { Attributes } from '../type/options.js'
import type { Plan } from '../type/plan.js'
import type { Vars } from '../type/view.js'
import {
  describedBy,
  isButton,
  isReadonly,
  isSecret,
  joinIds,
  lineage,
  nameOf,
  postedBy,
  subtree,
  type Added,
  type ViewNode,
} from '../view/index.js'
import { lookUp } from './look-up.js'
import type { Scope } from './scope.js'

/** Whether a view reads as one text. Any other is read through its children's rows, which their errors need too. */
export const isOneText = (view: ViewNode): boolean =>
  view.isLeaf || (!!view.plan.chain.texts && (view.isField || view.allErrors.length === view.errors.length))

/** `form_display` is for one text, so that replacing it does not swallow whole sub-forms. */
export const displayPrefixes = (view: ViewNode): Plan['prefixes'] =>
  isOneText(view) ? view.plan.prefixes : view.plan.prefixes.filter((prefix) => prefix !== 'form')

/** Whether a `display` block stands in for a view's widget. */
export const isDisplayed = (view: ViewNode, scope: Scope): boolean =>
  isReadonly(view) &&
  view.vars.type !== 'hidden' &&
  !!lookUp(scope.enter(view.plan).index, displayPrefixes(view), 'display')

/** Whether a part is a button that would change or send what is read-only. */
export function isWithheld(view: ViewNode, part: string): boolean {
  if (part === 'remove' || part === 'move') return !!view.parent && isReadonly(view.parent)
  return isReadonly(view) && (part === 'add' || (isButton(view) && view.vars.type !== 'button'))
}

/** The others are for an input, and so are the classes and the styles of the `attr` option. */
const FITS_TEXT = /^(aria-(label|describedby)|data-|(title|lang|dir|hidden)$)/

/** The `control` of a display block. It can take the focus, as an error may be about it. */
export function displayControl(view: ViewNode, vars: Vars, passed?: Added): Attributes {
  const { class: classes, style } = (passed?.attr ?? {}) as Attributes
  const attr = Object.fromEntries(Object.entries(vars.attr).filter(([name]) => FITS_TEXT.test(name)))
  return {
    id: vars.id,
    tabindex: -1,
    'aria-label': vars.label ? undefined : nameOf(view),
    ...attr,
    ...(typeof attr.title === 'string' && { title: view.translate(attr.title) }),
    ...(!!classes && { class: classes }),
    ...(!!style && { style }),
    'aria-describedby': joinIds(attr['aria-describedby'], describedBy(vars)),
  }
}

/**
 * What a displayed view posts, so that a page with no script posts it too. A displayed ancestor has posted it already.
 * Passwords stay off the page and files fit in no attribute: both join a native post as it is sent.
 */
export function hiddenInputs(view: ViewNode, scope: Scope): VNode[] {
  if (lineage(view).some((each) => each !== view && isDisplayed(each, scope))) return []
  const secrets = subtree(view).flatMap((each) => (isSecret(each) ? [each.vars.fullName] : []))
  return postedBy(view)
    .filter(([name, value]) => typeof value === 'string' && !secrets.includes(name))
    .map(([name, value]) => h('input', { type: 'hidden', name, value }))
}

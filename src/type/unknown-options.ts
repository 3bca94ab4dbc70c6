import { nearest } from '../diagnostics/nearest.js'
import { warn } from '../diagnostics/warnings.js'
import type { Plan } from './plan.js'

const COMMON =
  'label help required disabled attr rowAttr labelAttr helpAttr defaultData emptyData trim compound mapped ' +
  'inheritData propertyPath priority blockPrefix blockName theme when transformer constraints validateOn debounce ' +
  'validationGroups requiredMessage invalidMessage errorBubbling errorMapping multipart onEdit derive readonly columns span'

const OF_A_FORM = 'name id data action method csrfToken csrfFieldName locale limits onSubmit onInvalid keepEdits model'

const rootOf = (plan: Plan): Plan => (plan.parent ? rootOf(plan.parent) : plan)

/** A place in a form, as a warning names it. */
export const placeOf = (plan: Plan, path = plan.path): string =>
  `${path && `"${path}" of `}the form "${rootOf(plan).key}"`

export function warnOfUnknownOptions(plan: Plan): void {
  const given = Object.keys(plan.field.options ?? {}).filter((name) => !plan.chain.declared.includes(name))
  if (!given.length) return
  const known = [...`${COMMON}${plan.parent ? '' : ` ${OF_A_FORM}`}`.split(' '), ...plan.chain.declared]
  for (const name of given) {
    if (!known.includes(name))
      warn(rootOf(plan).field.type, 'unknown-option', placeOf(plan), name, nearest(name, known)[0])
  }
}

import { NOTHING, typeOf } from '../read/schema.js'
import { namesKeys, propertiesOf } from './properties.js'
import { perSpec, type Spec } from './spec.js'
import { taggedUnionOf } from './tagged-union.js'

/** How a value is laid out in a form. */
export type Layout = 'choice' | 'scalar' | 'list' | 'object' | 'union' | 'map' | 'json'

function layoutOfObject(spec: Spec): Layout {
  if (taggedUnionOf(spec)) return 'union'
  // No field can have this key.
  if (propertiesOf(spec).get('__proto__')?.required) return 'json'
  if (namesKeys(spec)) return 'object'
  if (spec.unions.length) return 'json'
  const others = spec.all('additionalProperties')

  if (others.some((each) => each !== NOTHING) || spec.all('patternProperties').length) return 'map'
  return others.length || spec.all('if').length ? 'object' : 'json'
}

export const layoutOf = perSpec((spec): Layout => {
  const { type, constants } = spec
  if (constants?.length) return constants.some(({ value }) => /array|object/.test(typeOf(value))) ? 'json' : 'choice'
  if (type === 'object') return layoutOfObject(spec)
  if (type === 'array') return spec.unions.length || spec.all('prefixItems').length ? 'json' : 'list'
  return type ? 'scalar' : 'json'
})

/** Whether it is an object of which nothing is asked, so that an empty JSON box can stand for `{}`. */
export const isFreeForm = (spec: Spec): boolean =>
  layoutOf(spec) === 'json' &&
  spec.type === 'object' &&
  !spec.constants &&
  !spec.unions.length &&
  !spec.all('required').flat().length &&
  !spec.limit('minProperties')

export const hasFields = (spec: Spec): boolean => /object|union/.test(layoutOf(spec))

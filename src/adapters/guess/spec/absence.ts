import { isBlank } from '../../../data/plain.js'
import { hasFields, layoutOf } from './layout.js'
import { propertiesOf, type Property } from './properties.js'
import type { Spec } from './spec.js'
import { taggedUnionOf } from './tagged-union.js'

/** An optional object with more fields than this starts absent, and so do all where there are more objects than this. */
const FEW = 8

/** Every variant of a union is built with it. In one, even a required object with more fields than this waits. */
const MANY = 50

/** The keys of an object at any depth. For one that contains itself there is no end to them. */
function* propertiesIn(spec: Spec): Generator<Property> {
  const variants = layoutOf(spec) === 'union' && [...taggedUnionOf(spec)!.variants.values()].map((each) => each.spec)
  for (const each of variants || [spec]) {
    for (const property of propertiesOf(each).values()) {
      yield property
      if (hasFields(property.spec)) yield* propertiesIn(property.spec)
    }
  }
}

function hasMoreThan(limit: number, spec: Spec, isAsBad?: (property: Property) => boolean): boolean {
  let count = 0
  for (const property of propertiesIn(spec)) if (++count > limit || isAsBad?.(property)) return true
  return false
}

const startsWithKind = (spec: Spec): boolean => taggedUnionOf(spec)?.defaultKind !== undefined

/** A field that starts filled would make its object count as filled too. */
function startsFilled({ spec, required }: Property): boolean {
  const given = spec.first('default')
  return (!isBlank(given) && given !== false) || (required && (spec.constants?.length === 1 || startsWithKind(spec)))
}

const isOptionalObject = ({ spec, required }: Property): boolean => hasFields(spec) && (!required || spec.isNullable)

/** The keys of an object whose sub-forms are built only when they are added. */
export function keysThatStartAbsent(spec: Spec, isVariant: boolean): Set<string> {
  const properties = [...propertiesOf(spec).values()]
  const isCrowded = properties.filter(isOptionalObject).length > FEW
  function startsAbsent(property: Property): boolean {
    if (!isOptionalObject(property)) return isVariant && hasFields(property.spec) && hasMoreThan(MANY, property.spec)
    if (isCrowded || startsWithKind(property.spec)) return true
    const tag = taggedUnionOf(property.spec)?.key
    return hasMoreThan(FEW, property.spec, (each) => each.key !== tag && startsFilled(each))
  }
  return new Set(properties.filter(startsAbsent).map(({ key }) => key))
}

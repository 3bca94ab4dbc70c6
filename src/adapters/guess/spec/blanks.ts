import { hasType, inPlace, typeOf, type Schema } from '../read/schema.js'

/** The two values that an empty control may stand for. */
export type Blank = null | ''

/** The formats of which `''` is an instance. One that the validator does not know takes it too, but is not meant to. */
const MAY_BE_EMPTY = /^(password|textarea|regex|json-pointer|uri-reference|uri-template)$/

const takesEmptyText = ({ minLength, format, pattern }: Schema): boolean =>
  !minLength && (!format || MAY_BE_EMPTY.test(format)) && (!pattern || new RegExp(pattern, 'u').test(''))

/** Whether a schema accepts a blank. That takes few keywords, so it needs no validator. */
export function allows(schema: Schema, blank: Blank): boolean {
  const passes = (each: Schema): boolean => allows(each, blank)
  const consequence = schema.if && (passes(schema.if) ? schema.then : schema.else)
  return (
    (!schema.type || hasType(schema.type, typeOf(blank))) &&
    (!schema.enum || schema.enum.includes(blank)) &&
    (blank === null || takesEmptyText(schema)) &&
    (!schema.allOf || schema.allOf.every(passes)) &&
    (!schema.anyOf || schema.anyOf.some(passes)) &&
    (!schema.oneOf || schema.oneOf.filter(passes).length === 1) &&
    (!schema.not || !passes(schema.not)) &&
    (!consequence || passes(consequence))
  )
}

/** Whether it names a blank as one of its values, and does not merely forget to refuse it. */
export const names = (schema: Schema, blank: Blank): boolean =>
  !!schema.enum?.includes(blank) ||
  (blank === null && !!schema.type?.includes('null')) ||
  inPlace(schema).some((each) => each !== schema.not && each !== schema.if && names(each, blank))

/** Whether it is the branch of a union that only says that the value may be blank. */
export const isOnlyBlank = (schema: Schema): boolean =>
  !!schema.type?.every((type) => type === 'null') ||
  !!schema.enum?.every((value) => value === null || value === '') ||
  !!schema.allOf?.some(isOnlyBlank)

import { fail } from '../diagnostics/errors.js'
import type { Infer, Known, OptionsFor, Sketch, Transformed, Untransformed } from './infer/options-for.js'
import type { None, Settled } from './infer/records.js'
import type { ShapeOf } from './infer/shape.js'
import { isType, type Field, type Fields, type Type } from './type.js'

/**
 * A type with options, for use in `fields`.
 * @example field(TextType, { required: false, help: 'Keep it short.' })
 */
export function field<
  T extends Type,
  const Given = None,
  const Early = None,
  const Inner = None,
  const Choices = unknown,
  Data = Untransformed<T, Known<T, Early, Inner, Choices>>,
>(
  type: T,
  options?: OptionsFor<T, Early, Inner, Choices, Data> & Infer<T, Given & Sketch<Early, Inner, Choices>>,
): Settled<ShapeOf<T, Transformed<Given, Data>>>
export function field(type: Type, options?: object): Field {
  return { type, options }
}

export function toField(given: unknown, place: string, key: string): Field {
  if (isType(given)) return { type: given }
  const type = typeof given === 'object' && given && 'type' in given ? given.type : given
  return isType(type) ? (given as Field) : fail('not-a-type', joinPath(place, key), type)
}

export const joinPath = (path: string, key: string | number): string => (path ? `${path}.${key}` : `${key}`)

export function assertFields(fields: Fields, place: string): void {
  // In an object literal, `__proto__: TextType` makes no key: it sets the prototype.
  const prototype = Object.getPrototypeOf(fields)
  if (isType(prototype) || prototype?.type) fail('refused-key', place, '__proto__')
  for (const key of Object.keys(fields)) {
    if (/^$|^__proto__$|[.[\]]/.test(key)) fail('refused-key', place, key)
    if (fields[key] !== null) toField(fields[key], place, key)
  }
}

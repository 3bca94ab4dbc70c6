import type { TypeDefinition } from '../../type/type.js'
import type { View } from '../../type/view.js'

const childOf = (view: View | undefined, key: string): View | undefined =>
  (view?.children as Record<string, View> | undefined)?.[key]

/** Some servers, such as Pydantic, have the kind as a step in an error's path. A field may have the kind's name too. */
export const pastKind =
  (key: string): TypeDefinition['locate'] =>
  ([first, ...rest], union) => {
    const isKind = first === String(union.get(key).data) && !childOf(childOf(union, first), rest[0])
    return isKind && childOf(union, rest[0]) ? [union, rest] : undefined
  }

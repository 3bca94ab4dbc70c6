import type { Eventually } from '../../../data/thenable.js'
import type { RawError } from '../../../type/constraint.js'
import type { View } from '../../../type/view.js'
import type { KeyedData, Piece, Split, ViewNode } from '../../../view/index.js'
import type { Accepts } from '../read/schema.js'
import { layoutOf } from '../spec/layout.js'
import { propertiesOf, refusesKey } from '../spec/properties.js'
import type { Spec } from '../spec/spec.js'
import { valueAtKey } from './to-value.js'

/** An object schema in which no rule reads two keys. */
export interface ByKey extends Pick<Split, 'settings' | 'hasOutput'> {
  /** The keys that it names. */
  keys: string[]
  /** Checks an object that stands for some of its keys. Those that it lacks are missing. */
  check(keys: string[], value: Record<string, unknown>, view: View): Eventually<RawError[]>
}

/** A piece for each field, and one for the keys that have no active field, whose errors all show on the form. */
export function piecesByKey(data: KeyedData, spec: Spec, byKey?: ByKey, accepts?: Accepts): Split | undefined {
  if (!byKey || layoutOf(spec) !== 'object') return undefined
  const { fields } = data

  /** What `toValue` has at a key. */
  function valueAt(key: string): unknown {
    const field = fields.get(key) as ViewNode | undefined
    const property = propertiesOf(spec).get(key)
    if (field?.active && property) return valueAtKey(field, property, accepts)
    return refusesKey(spec, key) ? undefined : data.read(key)
  }

  function check(named: string[], given: string[], view: View): Eventually<RawError[]> {
    const entries = given.map((key) => [key, valueAt(key)]).filter(([, value]) => value !== undefined)
    return byKey!.check(named, Object.fromEntries(entries), view)
  }

  // A key that the schema does not name may be refused in one error with the other such keys.
  const named = new Set(byKey.keys)
  const hasPiece = (key: string): boolean => named.has(key) && !!fields.get(key)?.active
  const without = (keys: string[]): string[] => keys.filter((key) => !hasPiece(key))
  const ofFields = byKey.keys.flatMap((key): Piece[] => {
    const field = fields.get(key)
    return field ? [{ field, run: ({ view }) => (field.active ? check([key], [key], view) : []) }] : []
  })
  const ofOthers: Piece = { run: ({ view }) => check(without(byKey.keys), without(data.keys()), view) }
  return { pieces: [...ofFields, ofOthers], settings: byKey.settings, hasOutput: byKey.hasOutput }
}

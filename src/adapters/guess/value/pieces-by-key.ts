import type { Eventually } from '../../../data/thenable.js'
import type { RawError } from '../../../type/constraint.js'
import type { View } from '../../../type/view.js'
import type { KeyedData, Piece, Split, ViewNode } from '../../../view/index.js'
import type { Accepts } from '../read/schema.js'
import { layoutOf } from '../spec/layout.js'
import { propertiesOf, refusesKey } from '../spec/properties.js'
import type { Spec } from '../spec/spec.js'
import { valueAtKey } from './to-value.js'

/** An object schema in which no rule reads two keys, but for those of its `rest`. */
export interface ByKey extends Pick<Split, 'rest' | 'settings' | 'hasOutput'> {
  /** The keys that it names. */
  keys: string[]
  /** Checks an object that stands for some of its keys. Those that it lacks are missing. `piece` says who asks. */
  check(keys: string[], value: Record<string, unknown>, view: View, piece: Piece): Eventually<RawError[]>
}

/** A piece for each field, and one for the keys that have no active field, whose errors all show on the form. */
export function piecesByKey(data: KeyedData, spec: Spec, byKey?: ByKey, accepts?: Accepts): Split | undefined {
  if (!byKey || layoutOf(spec) !== 'object') return undefined
  const { fields } = data
  const { keys, check, ...ofSplit } = byKey

  /** What `toValue` has at a key. */
  function valueAt(key: string): unknown {
    const field = fields.get(key) as ViewNode | undefined
    const property = propertiesOf(spec).get(key)
    if (field?.active && property) return valueAtKey(field, property, accepts)
    return refusesKey(spec, key) ? undefined : data.read(key)
  }

  /** `keysNow` gives the keys that the piece answers for, and the keys of the data that it is shown. */
  function pieceOf(field: Piece['field'], keysNow: () => [named: string[], shown: string[]]): Piece {
    const piece: Piece = {
      field,
      run({ view }) {
        const [named, shown] = keysNow()
        const entries = shown.map((key) => [key, valueAt(key)]).filter(([, value]) => value !== undefined)
        return check(named, Object.fromEntries(entries), view, piece)
      },
    }
    return piece
  }

  const ofFields = keys.flatMap((key) => {
    const field = fields.get(key)
    return field ? pieceOf(field, () => (field.active ? [[key], [key]] : [[], []])) : []
  })
  // A key that the schema does not name may be refused in one error with the other such keys.
  const named = new Set(keys)
  const isOther = (key: string): boolean => !named.has(key) || !fields.get(key)?.active
  const ofOthers = pieceOf(undefined, () => [keys.filter(isOther), data.keys().filter(isOther)])
  return { ...ofSplit, pieces: [...ofFields, ofOthers] }
}

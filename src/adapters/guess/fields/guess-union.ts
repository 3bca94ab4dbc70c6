import { fail } from '../../../diagnostics/errors.js'
import { unionType } from '../../../fields/union.js'
import type { KindValue } from '../../../fields/union/kinds.js'
import { builtIn } from '../../../type/built-in.js'
import { joinPath } from '../../../type/field.js'
import type { Field } from '../../../type/type.js'
import { propertiesOf, type Property } from '../spec/properties.js'
import type { Spec } from '../spec/spec.js'
import { taggedUnionOf } from '../spec/tagged-union.js'
import { guessObject } from './guess-object.js'
import type { Guess, Place } from './place.js'

/** The keys that have one schema in all variants. Each gets one field, which keeps its text when the kind changes. */
function sharedKeys([first, ...others]: Spec[]): Set<string> {
  const isAlike = (a: Property, b?: Property): boolean =>
    a.spec === b?.spec && a.required === b.required && !b.requiredIf.length && !b.shownIf
  const isShared = (property: Property): boolean =>
    [first, ...others].every((spec) => isAlike(property, propertiesOf(spec).get(property.key)))
  return new Set([...propertiesOf(first).values()].filter(isShared).map(({ key }) => key))
}

export function guessUnion(spec: Spec, place: Place): Guess {
  const { key: tag, variants, defaultKind: defaultData } = taggedUnionOf(spec)!
  const specs = [...variants.values()].map((variant) => variant.spec)
  const shared = sharedKeys(specs)
  const fields = new Map<KindValue, Field>()
  let size = 1
  for (const [kind, variant] of variants) {
    const guess = guessObject(variant.spec, place, { has: (key) => key !== tag && !shared.has(key) })
    fields.set(kind, { type: guess.type, options: { label: variant.title, priority: -1 } })
    size += guess.size!
  }
  const own = propertiesOf(spec).get(tag)?.spec
  const change = place.guesser.overrides.take(joinPath(place.path, tag))
  if (!change || change.type) fail('wrong-option', place.path, tag, 'options alone, as it is the kind of a union')
  const options = { label: own?.first('title'), help: own?.first('description'), defaultData, ...change.options }
  const parent = builtIn({ parent: unionType(tag, fields, options), options: { kindKey: tag } })
  const whole = guessObject(specs[0], place, { parent, has: (key) => key !== tag && shared.has(key) })
  return { type: whole.type, size: size + whole.size! }
}

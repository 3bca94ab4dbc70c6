import { fail } from '../../../diagnostics/errors.js'
import { CollectionType, type CollectionOptions } from '../../../fields/collection.js'
import { MapType } from '../../../fields/map.js'
import { builtIn } from '../../../type/built-in.js'
import { joinPath } from '../../../type/field.js'
import { mergeOptions } from '../../../type/merge-options.js'
import type { GivenOptions } from '../../../type/options.js'
import { definitionOf, type Field, type Type } from '../../../type/type.js'
import { layoutOf } from '../spec/layout.js'
import { itemsOf, valuesOf, type Spec } from '../spec/spec.js'
import { guessChoice } from './guess-choice.js'
import { guessFile, isFile } from './guess-text.js'
import { onDemand } from './on-demand.js'
import type { Guess, Place } from './place.js'

/** A collection or a map whose entries are guessed when they are first needed. */
function withEntries(parent: Type, spec: Spec, outer: Place): Type {
  const place = { ...outer, path: joinPath(outer.path, '*'), around: [] }
  const guess = (): Field =>
    place.guesser.field(spec, place, { required: true }) ?? fail('not-a-type', place.path, null)
  const { get, lazyEntry } = onDemand(guess, outer)
  return builtIn<CollectionOptions>({
    parent,
    lazyEntry,
    entry(options) {
      const entryOptions = mergeOptions(get().options as GivenOptions, options.entryOptions)
      return definitionOf(parent).entry!({ ...options, entryType: get().type, entryOptions })
    },
  })
}

/** Where the whole may be left empty, it must be possible to remove every entry, and the schema judges the rest. */
const limitsOf = (mustBeFilled: boolean, min?: number, max?: number): object => ({
  min: mustBeFilled ? min : undefined,
  max,
})

/** A list that one control can show. */
export function guessMultiple(spec: Spec, mustBeFilled: boolean): Guess | undefined {
  const items = itemsOf(spec)
  const [min, max] = [spec.limit('minItems'), spec.limit('maxItems')]
  const lasting = { required: mustBeFilled && !!min }
  if (isFile(items)) return { ...guessFile(items, true), lasting }
  const isListed = layoutOf(items) === 'choice' && !items.isNullable && !items.namesEmptyText
  return isListed ? { ...guessChoice(items.constants!, { min, max }), lasting } : undefined
}

/** With `hasOwnEntries`, an override names the type of its entries. */
export function guessCollection(spec: Spec, place: Place, mustBeFilled: boolean, hasOwnEntries: boolean): Guess {
  const limits = limitsOf(mustBeFilled, spec.limit('minItems'), spec.limit('maxItems'))
  return {
    type: hasOwnEntries ? CollectionType : withEntries(CollectionType, itemsOf(spec), place),
    options: { allowAdd: true, allowDelete: true, required: true, ...limits },
  }
}

export function guessMap(spec: Spec, place: Place, mustBeFilled: boolean, hasOwnEntries: boolean): Guess {
  return {
    type: hasOwnEntries ? MapType : withEntries(MapType, valuesOf(spec), place),
    options: { required: true, ...limitsOf(mustBeFilled, spec.limit('minProperties'), spec.limit('maxProperties')) },
  }
}

import { fail } from '../../../diagnostics/errors.js'
import { CollectionType } from '../../../fields/collection.js'
import { JsonType } from '../../../fields/json.js'
import { MapType } from '../../../fields/map.js'
import { RangeType } from '../../../fields/range.js'
import { builtIn } from '../../../type/built-in.js'
import { mergeOptions } from '../../../type/merge-options.js'
import type { GivenOptions } from '../../../type/options.js'
import type { Type } from '../../../type/type.js'
import type { Change, Overrides } from '../overrides.js'
import { LIMITS, type Accepts } from '../read/schema.js'
import { isFreeForm, layoutOf } from '../spec/layout.js'
import type { Spec } from '../spec/spec.js'
import { guessAbsent } from './absent.js'
import { guessBoolean, guessSingleChoice } from './guess-choice.js'
import { guessDate } from './guess-date.js'
import { guessCollection, guessMap, guessMultiple } from './guess-list.js'
import { guessNumber } from './guess-number.js'
import { guessObject } from './guess-object.js'
import { guessFile, guessText, isFile } from './guess-text.js'
import { guessUnion } from './guess-union.js'
import { requiredMessageOf } from './required-message.js'
import type { Guess, GuessedField, Guesser, Place, Role } from './place.js'

/** The type for a value that one control can show. */
function guessValue(spec: Spec, mustBeFilled: boolean): Guess | undefined {
  const layout = layoutOf(spec)
  if (layout === 'json') return { type: JsonType }
  if (layout === 'list') return guessMultiple(spec, mustBeFilled)
  if (spec.type === 'boolean') return guessBoolean(spec, mustBeFilled)
  if (layout === 'choice') return guessSingleChoice(spec)
  if (layout !== 'scalar') return undefined
  if (spec.type !== 'string') return guessNumber(spec)
  return isFile(spec) ? guessFile(spec) : (guessDate(spec) ?? guessText(spec))
}

/** A type that an override names, with what still holds of the guess. */
function replaced(spec: Spec, guess: Guess | undefined, type: Type, options: Change['options']): Guess {
  const isNumber = spec.type === 'number' || spec.type === 'integer'
  const mayBeEmptyList = layoutOf(spec) === 'list' && !spec.limit('minItems')
  return {
    type,
    // A numeric step is what makes a slider give numbers.
    options: type === RangeType && isNumber ? { step: 1 } : {},
    // A native number input would take the limits in the unit that it shows, which may not be the data's.
    lasting: isNumber && options.html5 ? undefined : (guess?.lasting ?? (mayBeEmptyList ? { required: false } : {})),
  }
}

/** A required text must be typed. But if `''` was loaded and the schema takes it, it is a value like any other. */
const takingEmptyText = (parent: Type): Type => builtIn({ parent, isEmpty: (data) => data == null })

/** Guesses the fields of one schema. */
export class FieldGuesser implements Guesser {
  readonly #subForms = new Map<Spec, Guess>()

  constructor(
    readonly overrides: Overrides,
    readonly accepts: Accepts | undefined,
  ) {}

  field(spec: Spec, place: Place, role: Role): GuessedField | undefined {
    const change = this.overrides.take(place.path)
    if (!change) return undefined
    const mustBeFilled = role.required && !spec.isNullable && !spec.namesEmptyText && !(place.path && isFreeForm(spec))
    const { type, options, lasting, size = 1 } = this.#guess(spec, place, role, change, mustBeFilled)
    const common = {
      label: spec.first('title'),
      help: spec.first('description'),
      required: mustBeFilled,
      requiredMessage: requiredMessageOf(spec),
      readonly: spec.all('readOnly').includes(true) || undefined,
      defaultData: role.startsEmpty ? undefined : this.#defaultOf(spec, place, mustBeFilled),
    }
    const takesEmptyText = spec.allowsEmptyText && layoutOf(spec) === 'scalar' && !change.options.required
    const all = [common, lasting, options, role.options, change.options]
    const merged = all.reduce<GivenOptions>(mergeOptions, {})
    const source = spec.schemas.find((each) => each.default !== undefined)
    const makeDefault = change.options.defaultData === undefined && !role.startsEmpty ? source?.makeDefault : undefined
    return {
      type: takesEmptyText && merged.required ? takingEmptyText(type) : type,
      options: merged,
      size,
      makeDefault,
    }
  }

  #guess(spec: Spec, place: Place, role: Role, { type, options }: Change, mustBeFilled: boolean): Guess {
    const layout = layoutOf(spec)
    const value = guessValue(spec, mustBeFilled)
    const isOr = (guessed: Type): boolean => (type ? type === guessed : !value)
    if (layout === 'list' && isOr(CollectionType))
      return guessCollection(spec, place, mustBeFilled, !!options.entryType)
    if (layout === 'map' && isOr(MapType)) return guessMap(spec, place, mustBeFilled, !!options.entryType)
    if (type && type !== value?.type) return replaced(spec, value, type, options)
    if (value) return value
    if (!role.startsAbsent || options.required === true) return this.#subForm(spec, place)
    return guessAbsent(() => this.#subForm(spec, { ...place, around: [] }), place)
  }

  /** A schema that is used in many places is guessed once, so one that multiplies is measured without being built. */
  #subForm(spec: Spec, place: Place): Guess {
    const { path, around } = place
    const isShared = !this.overrides.reachBelow(path)
    if (isShared && this.#subForms.has(spec)) return this.#subForms.get(spec)!
    if (isShared && around.includes(spec)) fail('endless-schema', path, 'contains-itself')
    if (around.length > LIMITS.depth) fail('too-deep', path, LIMITS.depth)
    const inner = { ...place, around: [...around, spec] }
    const guess = layoutOf(spec) === 'union' ? guessUnion(spec, inner) : guessObject(spec, inner)
    if (guess.size! > LIMITS.views) fail('endless-schema', path, 'too-many-fields')
    if (isShared) this.#subForms.set(spec, guess)
    return guess
  }

  #defaultOf(spec: Spec, { path }: Place, mustBeFilled: boolean): unknown {
    const given = spec.first('default')
    // A whole form cannot stand for `{}` while it is empty, as it would then submit `null`.
    if (given === undefined && !path && isFreeForm(spec)) return {}
    // A value that can only be one thing need not be chosen. A box that must be ticked is the user's to tick.
    if (given === undefined) {
      const isSole = mustBeFilled && spec.constants?.length === 1 && spec.constants[0].value !== true
      return isSole ? spec.constants![0].value : undefined
    }
    if (given !== null && spec.first('format') === 'js-date') return new Date(given as string)
    // Real documents have defaults that their own schema refuses.
    return this.accepts?.(spec.schema, given) === false ? undefined : given
  }
}

import type { Field, Type } from '../../../type/type.js'
import type { Overrides } from '../overrides.js'
import type { Accepts } from '../read/schema.js'
import type { Spec } from '../spec/spec.js'

/** The type for a schema. */
export interface Guess {
  type: Type
  /** The options that only this type knows. */
  options?: object
  /** The options that also hold for a type that replaces it. */
  lasting?: object
  /** How many views it makes before it has data, if more than one. */
  size?: number
}

export interface GuessedField extends Field {
  size: number
  /** Gives its `defaultData` anew, for each form and each entry. */
  makeDefault?: () => unknown
}

/** What the object or the list around a value says of it. */
export interface Role {
  required: boolean
  /** It is built only when the user adds it, or the data has it. */
  startsAbsent?: boolean
  /** Its default is left out, as it would stand in the way of another key. */
  startsEmpty?: boolean
  /** Its options as a part of that object or list. They beat the schema's own. */
  options?: object
}

/** What all the guesses for one schema share. */
export interface Guesser {
  readonly overrides: Overrides
  /** Without it no `if` can be judged, so the fields that depend on one are always there. */
  readonly accepts: Accepts | undefined
  /** The field for a value, or nothing where the overrides leave it out. */
  field(spec: Spec, place: Place, role: Role): GuessedField | undefined
}

/** Where a schema stands. */
export interface Place {
  guesser: Guesser
  path: string
  /** The objects around it that are built together with it. */
  around: readonly Spec[]
}

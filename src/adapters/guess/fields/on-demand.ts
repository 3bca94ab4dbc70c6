import type { Field } from '../../../type/type.js'
import type { Place } from './place.js'

/**
 * Puts off guessing a collection's entries, as a schema may contain itself or be very large.
 * Where an override is for something in them they are guessed now, so that a wrong path is refused at once.
 */
export function onDemand(guess: () => Field, { guesser, path }: Place): { get(): Field; lazyEntry: boolean } {
  let field = guesser.overrides.reachBelow(path) ? guess() : undefined
  return { lazyEntry: !field, get: () => (field ??= guess()) }
}

import type { Attributes } from '../../type/options.js'
import type { Vars } from '../../type/view.js'

/** What a component's `v-model` holds. */
export type Holds = 'text' | 'localText' | 'data' | 'number' | 'date'

/** What is known of a component before it has emitted anything. */
export interface Hints {
  /** What the app says that it holds. Without it a model guesses, and learns from what is emitted. */
  as: Holds | undefined
  /** The constructors of its `modelValue`. None, if it takes anything. */
  types: unknown[]
  /** A slider may take text too, but its default tells that it counts. */
  defaultsToNumber: boolean
}

/** The `v-model` between one component and one view. It reads what comes back in the unit of what went out. */
export interface Model {
  read(vars: Vars): unknown
  write(emitted: unknown, vars: Vars): void
  /** The focus has left the component. */
  leave?(): void
  /** The control's attributes that the component needs otherwise, such as `min` and `max` in another unit. */
  attributes?(control: Attributes): Attributes | undefined
}

/** Components say "nothing" in all these ways. */
export const isNothing = (emitted: unknown): boolean => emitted == null || Number.isNaN(emitted)

/** Where a type's own transformer stands among a field's. The app's come after it, and may make any data of its. */
export interface Layer {
  /** The number of transformers up to and including it. */
  depth: number
  isLast: boolean
}

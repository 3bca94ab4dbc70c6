import type { Message } from '../locale/message.js'
import type { RootView, View } from './view.js'

export interface ConstraintContext {
  view: View
  form: RootView
  /** Aborted once the answer is no longer wanted. */
  signal: AbortSignal
}

/** An error as a constraint or a server gives it, before it is routed. With a `path`, it is shown on that field. */
export interface RawError extends Message {
  path?: string | readonly string[]
}

type Answer = boolean | string | RawError | readonly (string | RawError)[] | null | undefined

export type ConstraintFunction<Data = never> = (data: Data, context: ConstraintContext) => Answer | PromiseLike<Answer>

/** A function, a yup or Standard Schema, or vee-validate rules as a string or an object. */
export type Constraint<Data = never> =
  | ConstraintFunction<Data>
  | InGroups<Data>
  | string
  | Readonly<Record<string, NonNullable<unknown> | null | undefined>>
  // Plain `object` would also let in a function of the wrong data.
  | (object & { readonly bind?: never; readonly [Symbol.unscopables]?: never })

declare const DATA: unique symbol

/** What `inGroups` returns. `Data` types the parameter of a function that is given to it. */
export interface InGroups<Data = unknown> {
  readonly groups: readonly string[]
  readonly [DATA]?: Data
}

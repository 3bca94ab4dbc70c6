import type { Ref } from 'vue'
import type { TraitsOf } from '../../type/infer/shape.js'
import type { Place, PlaceOf } from '../../type/infer/views.js'
import type { Field } from '../../type/type.js'
import type { View } from '../../type/view.js'
import { movesOf } from './has-steps.js'

/** Where a flow is, and the ways to move. */
export interface Flow<Step = View, Key extends string = string> {
  /** The steps that are not skipped. */
  readonly steps: Readonly<Ref<readonly Step[]>>
  readonly current: Readonly<Ref<Step>>
  readonly isFirst: Readonly<Ref<boolean>>
  readonly isLast: Readonly<Ref<boolean>>
  /** Checks the current step, and says whether it moved on. */
  next(): Promise<boolean>
  /** Checks nothing. */
  back(): void
  /** Says whether it got there. On the way forward it checks each step, and stops at the first invalid one. */
  goTo(key: Key): Promise<boolean>
}

type IfStep<F, Key> =
  F extends Field<infer Data, string, infer Traits>
    ? Traits extends { transformer: true } | { entry: unknown }
      ? never
      : object extends Data
        ? Key
        : never
    : never

type StepKeysIn<Traits> = Traits extends { fields: infer Fields }
  ? { [Key in keyof Fields]: IfStep<Fields[Key], Key> }[keyof Fields] & string
  : string

/** The keys of a view's sub-forms. Of a view whose type is not known, any text. */
type StepKeys<V> = [PlaceOf<V>] extends [never]
  ? string
  : PlaceOf<V> extends Place<infer F>
    ? StepKeysIn<TraitsOf<F>>
    : never

type StepOf<V, Key> = string extends Key
  ? View
  : V extends { children: infer Children }
    ? Children[Key & keyof Children]
    : never

/**
 * Follows and moves a `FlowType` or a `TabsType`. All calls for one view share its state.
 * @example const { current, isLast, next, back } = useFlow(form)
 */
export function useFlow<V extends Pick<View, 'path' | 'allErrors' | 'setErrors'>>(
  view: V,
): Flow<StepOf<V, StepKeys<V>>, StepKeys<V>>
export function useFlow(view: View): Flow {
  const moves = movesOf(view)
  const { steps, current, isFirst, isLast } = moves.position
  return {
    steps,
    current,
    isFirst,
    isLast,
    next: () => moves.next(),
    back: () => moves.back(),
    goTo: (key) => moves.goTo(key),
  }
}

import { nextTick, watch, watchPostEffect } from 'vue'
import { fail } from '../../diagnostics/errors.js'
import type { View } from '../../type/view.js'
import { focusFirstError, Moves } from './moves.js'
import { hasServerError, isStep, positionOf } from './position.js'

const moves = new WeakMap<View, Moves>()

export const movesOf = (view: View): Moves => moves.get(view) ?? fail('not-a-flow', view?.path, view)

/** A server may also answer when no submit is running, as after a request of the app's own. */
function followServerErrors(view: View): void {
  const { steps, current } = positionOf(view)
  watch(
    () => steps.value.filter(hasServerError),
    (refused, before) => {
      const added = refused.filter((step) => !before.includes(step))
      if (!added.length || added.includes(current.value)) return
      movesOf(view).open(added[0])
      nextTick(() => focusFirstError(added[0]))
    },
  )
}

/** The `setup` of a flow, or of tabs. */
export function setUpSteps(view: View, options: { free: boolean }): void {
  moves.set(view, new Moves(view, options))
  const position = positionOf(view)
  // The step on show stays open when one before it, or the one that it replaced, is no longer skipped.
  watchPostEffect(() => position.keepOpen())
  followServerErrors(view)
}

/** The `uncover` of both. */
export function uncoverStep(view: View, child: View): boolean {
  const isHidden = isStep(child) && child.active && child !== positionOf(view).current.value
  if (isHidden) movesOf(view).open(child)
  return isHidden
}

/** What the blocks of both know. */
export interface StepVars {
  /** Those that are not skipped. */
  readonly steps: readonly View[]
  readonly current: View
  /** The one that `flow_step` or `tabs_tab` draws. */
  readonly step?: View
}

export function stepVars(view: View): StepVars {
  const { steps, current } = positionOf(view)
  return { steps: steps.value, current: current.value }
}

import { nextTick, shallowRef } from 'vue'
import { fail } from '../../diagnostics/errors.js'
import type { View } from '../../type/view.js'
import { focusStep } from './focus-step.js'
import { positionOf, type Position } from './position.js'

/** A move forward, whose checks have not all answered. `target` is missing for Next, which goes one step. */
interface Walk {
  readonly target?: View
  done?: Promise<boolean>
}

/** The ways from one step to another. Each ends with the focus where the user goes on. */
export class Moves {
  readonly position: Position
  readonly #view: View
  readonly #isFree: boolean
  readonly #walk = shallowRef<Walk>()

  /** Tabs are `free`: no move checks anything. */
  constructor(view: View, { free }: { free: boolean }) {
    this.position = positionOf(view)
    this.#view = view
    this.#isFree = free
  }

  get isChecking(): boolean {
    return !!this.#walk.value
  }

  /** Opens a step at once, and calls off a move that waits for its check. Without a step, it is back at the start. */
  open(step?: View): void {
    this.#walk.value = undefined
    this.position.open(step)
  }

  back(): void {
    const step = this.position.neighbour(-1)
    if (step) this.#jump(step)
  }

  next(): Promise<boolean> {
    if (!this.#isFree && this.position.steps.value.length) return this.#startWalk()
    const step = this.position.neighbour(1)
    return step ? this.#jump(step) : Promise.resolve(false)
  }

  async goTo(key: string): Promise<boolean> {
    const { all, current } = this.position
    const keys = all.map((each) => `${each.key}`)
    const step = all[keys.indexOf(key)] ?? fail('no-such-step', this.#view.path, key, keys)
    if (!step.active) return false
    return this.#isFree || !this.position.isBefore(current.value, step) ? this.#jump(step) : this.#startWalk(step)
  }

  async #jump(step: View): Promise<true> {
    this.open(step)
    await this.#thenFocus(focusStep)
    return true
  }

  /** A second click joins the move that is under way, so that it does not pass two steps. */
  #startWalk(target?: View): Promise<boolean> {
    const running = this.#walk.value
    if (running?.done && running.target === target) return running.done
    const walk: Walk = { target }
    this.#walk.value = walk
    walk.done = this.#walkOn(walk).finally(() => this.#end(walk))
    return walk.done
  }

  /** Each step is open while it is checked, so none that has passed can be edited before the move ends. */
  async #walkOn(walk: Walk): Promise<boolean> {
    const { position } = this
    const { target } = walk
    do {
      const step = position.current.value
      const isValid = await step.validate()
      // Meanwhile the user may have gone back, or the step may have been skipped.
      if (this.#walk.value !== walk || position.current.value !== step) return false
      const next = position.neighbour(1)
      if (!isValid) await this.#thenFocus(focusFirstError)
      if (!isValid || !next || target?.active === false) return false
      position.open(next)
    } while (target && position.current.value !== target)
    this.#end(walk)
    await this.#thenFocus(focusStep)
    return true
  }

  #end(walk: Walk): void {
    if (this.#walk.value === walk) this.#walk.value = undefined
  }

  /** Focuses once the page shows the open step, unless another has opened by then. */
  async #thenFocus(focus: (step: View) => void): Promise<void> {
    const { current } = this.position
    const step = current.value
    await nextTick()
    if (current.value === step) focus(step)
  }
}

export function focusFirstError(step: View): void {
  const [first] = step.allErrors
  // An error that bubbles shows outside the step.
  if (first) step.root.get(first.path).focus()
  else focusStep(step)
}

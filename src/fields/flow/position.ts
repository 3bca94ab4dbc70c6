import { computed, shallowRef, type ComputedRef } from 'vue'
import { oncePer } from '../../data/once-per.js'
import type { View } from '../../type/view.js'

/** A sub-form is a step. A collection is none, nor is one value in several controls, such as a date. */
export const isStep = ({ options, children }: View): boolean =>
  !!options.compound && !options.transformer && !Array.isArray(children)

/** The children in order, inactive ones too. Iteration would ask each if it is active, which a button asks of us. */
export const childrenOf = (view: View): View[] => Object.values(view.children)

export const hasServerError = (step: View): boolean => step.allErrors.some(({ source }) => source === 'server')

/** Which step of a flow is open, or which of its tabs. */
export class Position {
  /** Skipped steps too. */
  readonly all: View[]
  readonly steps: ComputedRef<readonly View[]>
  /** When all are skipped it is a skipped one, and without any sub-form it is undefined. */
  readonly current: ComputedRef<View>
  readonly isFirst: ComputedRef<boolean>
  readonly isLast: ComputedRef<boolean>
  readonly #opened = shallowRef<View>()

  constructor(view: View) {
    this.all = childrenOf(view).filter(isStep)
    this.steps = computed(() => this.all.filter((step) => step.active))
    this.current = computed(() => this.#nearestTo(this.#opened.value ?? this.#start()))
    this.isFirst = computed(() => !this.neighbour(-1))
    this.isLast = computed(() => !this.neighbour(1))
  }

  /** A server render runs no watcher, and must still show the step that a refused post was about. */
  #start(): View {
    return this.steps.value.find(hasServerError) ?? this.all[0]
  }

  /** A skipped step gives way to the one after it, or at the end to the one before. */
  #nearestTo(step: View): View {
    const steps = this.steps.value
    return steps.find((each) => !this.isBefore(each, step)) ?? steps.at(-1) ?? step
  }

  isBefore(step: View, other: View): boolean {
    return this.all.indexOf(step) < this.all.indexOf(other)
  }

  neighbour(direction: 1 | -1): View | undefined {
    const steps = this.steps.value
    return steps[steps.indexOf(this.current.value) + direction]
  }

  /** Without a step, it is back at the start. */
  open(step?: View): void {
    this.#opened.value = step
  }

  keepOpen(): void {
    const step = this.current.value
    if (this.#opened.value !== step && this.steps.value.length) this.open(step)
  }
}

export const positionOf = /* @__PURE__ */ oncePer((view: View) => new Position(view))

import { keepObserving, observe, type Observer } from '../../vue/internals.js'
import { isQuiet, quietly } from '../errors/quiet.js'
import { DATA } from '../tree/signals.js'

/** The reactive state that one check has read, in one or more steps. */
export class Reads {
  readonly #observers: Observer[] = []
  readonly #onChange: () => void
  readonly #onNotice: (() => void) | undefined
  /** Whether Vue has said that something may have changed, and that is not yet ruled out. */
  #notified = false
  /** While the data has this version, changes are taken for the check's own writes. */
  #ownWritesUntil: number | undefined

  /** `onChange` is called when something that was read may have changed, and `onNotice` also if a check changed it. */
  constructor(onChange: () => void, onNotice?: () => void) {
    this.#onChange = onChange
    this.#onNotice = onNotice
  }

  get hasStarted(): boolean {
    return this.#observers.length > 0
  }

  get hasChanged(): boolean {
    return (this.#notified &&= this.#observers.some((observer) => observer.dirty))
  }

  /** Runs a step, and follows what it read, also if it throws. */
  track<Result>(step: () => Result): Result {
    let outcome!: PromiseSettledResult<Result>
    function read(): void {
      try {
        outcome = { status: 'fulfilled', value: step() }
      } catch (reason) {
        outcome = { status: 'rejected', reason }
      }
    }
    const observer: Observer = quietly(() => observe(read, () => this.#notice(observer)))
    this.#observers.push(observer)
    if (outcome.status === 'rejected') throw outcome.reason
    return outcome.value
  }

  #notice(observer: Observer): void {
    this.#onNotice?.()
    if (!isQuiet() && this.#ownWritesUntil !== DATA.version) {
      this.#notified = true
      this.#onChange()
    } else if (!this.#notified) keepObserving(observer)
  }

  /**
   * An async constraint that wrote what it read, as `requests.value++` does, undoes that when it answers.
   * That must not make the answer stale, so from here on only a change of data does. Call it after the step.
   */
  allowOwnWrites(): void {
    if (!this.#notified && this.#observers.at(-1)?.dirty) this.#ownWritesUntil = DATA.version
  }

  stop(): void {
    for (const observer of this.#observers) observer.stop()
  }
}

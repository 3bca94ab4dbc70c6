import { shallowRef, type Ref } from 'vue'
import { warn } from '../../diagnostics/warnings.js'
import type { View } from '../../type/view.js'
import { isChoices, offersOf } from '../choice/offers.js'
import type { Offer } from '../choice/options.js'
import type { AutocompleteOptions } from './options.js'

/** Milliseconds, unless the field has a `debounce`. */
const PAUSE = 250

interface Answer {
  /** It is `idle` while nothing, or too little, has been asked. */
  state: 'idle' | 'loading' | 'ready' | 'failed'
  offers: readonly Offer[]
  error?: unknown
}

const IDLE: Answer = { state: 'idle', offers: [] }

/** A field's calls of its `search` option. Only the newest has a say, and a submit waits for none. */
export class Search {
  readonly answer: Ref<Answer> = shallowRef(IDLE)
  #query: string | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #controller: AbortController | undefined

  constructor(readonly view: View) {}

  /** Asking the same again starts nothing, unless it failed. */
  ask(text: string): void {
    const { search, minLength = 1 } = this.view.options as AutocompleteOptions
    const query = text.trim()
    if (!search || (query === this.#query && this.answer.value.state !== 'failed')) return
    this.stop()
    if ([...query].length < minLength) return
    this.#query = query
    this.answer.value = { state: 'loading', offers: [] }
    this.#timer = setTimeout(() => this.#run(query), query ? (this.view.options.debounce ?? PAUSE) : 0)
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#controller?.abort()
    this.#query = this.#controller = undefined
    this.answer.value = IDLE
  }

  async #run(query: string): Promise<void> {
    const { signal } = (this.#controller = new AbortController())
    let answer: Answer
    try {
      const found = await (this.view.options as AutocompleteOptions).search!(query, { signal })
      answer = { state: 'ready', offers: this.#offersIn(found ?? []) }
    } catch (error) {
      answer = { state: 'failed', offers: [], error }
    }
    if (signal.aborted) return
    this.#controller = undefined
    this.answer.value = answer
  }

  #offersIn(found: unknown): Offer[] {
    if (isChoices(found)) return offersOf(found, this.view.options as AutocompleteOptions)
    if (process.env.NODE_ENV !== 'production') warn(this.view, 'not-choices', `"${this.view.path}"`, found)
    throw new TypeError('A search must give choices.')
  }
}

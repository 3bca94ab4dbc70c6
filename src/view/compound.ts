import { toRaw } from 'vue'
import { same } from '../data/plain.js'
import { refresh } from './issues.js'
import { origins } from './live-data.js'
import { ViewNode, type Failure } from './node.js'
import { DATA, memo, track, trigger } from './signals.js'
import { failureFrom, toData, toView } from './transform.js'
import { subtree } from './tree.js'
import { verify } from './verify.js'

/**
 * A view whose children hold its data. With a transformer they hold what `toView` gives instead,
 * as three selects hold a date, and the view keeps the data itself.
 */
export abstract class Compound extends ViewNode {
  #model: unknown
  #baseline: unknown
  #filling = false

  /** The children's data, live. */
  protected abstract live(): unknown
  /** The children's data, as a new array or object. */
  abstract gather(): unknown
  protected abstract fill(source: unknown, asBaseline?: boolean): void
  protected abstract restoreChildren(): void
  /** Whether it is submitted as `null`. */
  protected abstract readonly absent: boolean

  get empty(): boolean {
    return memo(this, 'empty', () =>
      this.list.every(
        // A control that shows nothing is not filled, whatever its emptyData is.
        (child) => !child.active || child.empty || ('emptyData' in child.plan.options && child.value === ''),
      ),
    )
  }

  read(): unknown {
    return this.isField ? this.snapshot() : this.live()
  }

  snapshot(): unknown {
    track(this, DATA)
    const emptyData = this.plan.options.emptyData ?? null
    if (this.isField) return this.#model === undefined ? emptyData : this.#model
    return this.parent && this.absent ? emptyData : this.gather()
  }

  write(given: unknown, asBaseline?: boolean): void {
    if (!asBaseline && origins.get(given as object) === this) return
    const data = toRaw(given === undefined ? this.plan.options.defaultData : given)
    if (!this.isField) return this.fill(data, asBaseline)
    if (!asBaseline && !this.failure && same(data, this.#model)) return
    const source = toView(this, data)
    verify(this, source, true)
    // The children's edits must not be read back: that would round the data to what they can show.
    this.#filling = true
    try {
      this.fill(source ?? undefined, asBaseline)
    } finally {
      this.#filling = false
    }
    if (asBaseline) this.#baseline = data
    this.#set(data)
    if (this.#showsDefaults(data)) this.retry()
  }

  /** Whether its children show their own `defaultData`, which is then its data too. */
  #showsDefaults(data: unknown): boolean {
    const hasDefault = (view: ViewNode): boolean => view !== this && view.plan.options.defaultData !== undefined
    return data == null && subtree(this).some(hasDefault) && !this.empty
  }

  restore(): void {
    this.restoreChildren()
    if (!this.isField) return
    this.#set(this.#baseline)
    if (this.#showsDefaults(this.#baseline)) this.retry()
  }

  /** Reads the data back from the children, after one of them changed. */
  override retry(): void {
    if (!this.isField || this.#filling) return
    if (!this.dirty && !this.#showsDefaults(this.#baseline)) return this.#set(this.#baseline)
    try {
      if (this.nodes.some((child) => child.failure)) return this.#set(this.#model, { inChild: true })
      this.#set(toData(this, this.empty ? undefined : this.gather()))
    } catch (error) {
      this.#set(this.#model, failureFrom(error))
    }
  }

  #set(model: unknown, failure?: Failure): void {
    const changed = !Object.is(model, this.#model) || !failure !== !this.failure
    this.#model = model
    this.failure = failure
    if (changed) trigger(this, DATA)
    refresh(this)
  }
}

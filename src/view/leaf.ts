import { toRaw } from 'vue'
import { say } from '../locale/message.js'
import { coreMessages } from '../locale/messages/core.js'
import type { Plan } from '../type/plan.js'
import { isBlank, same } from '../data/plain.js'
import type { Listeners } from './control.js'
import type { FormState } from './form-state.js'
import { refresh } from './issues.js'
import { liveList } from './live-list.js'
import { DIRTY, setMark } from './marks.js'
import { ViewNode, type Failure } from './node.js'
import { DATA, STATE, track, trigger, untracked } from './signals.js'
import { afterEdit } from './timing.js'
import { failureFrom, toData, toView, trim } from './transform.js'
import { NONE, recordOf } from './tree.js'

/** A view whose data is one value, shown in one control. */
export class Leaf extends ViewNode {
  nodes: ViewNode[] = NONE
  /** Undefined while the data lacks it. */
  #model: unknown
  #baseline: unknown
  /** What was typed, kept so that the text is never rewritten under the caret. */
  #typed: { value: unknown; locale: string } | undefined
  #live: unknown[] | undefined
  /** Those of its control. They stay the same, so that a render has none to patch. */
  listeners?: Listeners = undefined

  constructor(plan: Plan, form: FormState, parent: ViewNode | null, key?: number) {
    super(plan, form, parent, key, true)
  }

  get children(): Record<string, ViewNode> {
    return recordOf(this.list)
  }

  snapshot(): unknown {
    track(this, DATA)
    return this.#model === undefined ? toData(this, undefined) : this.#model
  }

  read(): unknown {
    const data = this.snapshot()
    if (!Array.isArray(data)) return data
    return (this.#live ??= liveList(
      () => (this.snapshot() ?? []) as unknown[],
      (items) => (this.data = items),
    ))
  }

  /** The data as a control shows it. Reading it is not tracked: `value` follows STATE, which each change sets off. */
  get shown(): unknown {
    const model = this.#model
    const data = model === undefined && !('emptyData' in this.plan.options) ? toData(this, undefined) : model
    return toView(this, data ?? null) ?? ''
  }

  get value(): unknown {
    track(this, STATE)
    const typed = this.#typed
    return typed && (this.failure || typed.locale === this.form.locale) ? typed.value : this.shown
  }

  set value(value: unknown) {
    untracked(() => this.type(value))
  }

  get empty(): boolean {
    const data = this.snapshot()
    return !this.failure && (isBlank(data) || (!!this.plan.options.transformer && this.shown === false))
  }

  /** `element` is a native control that holds half a value, which it reports as none. */
  type(value: unknown, element?: HTMLInputElement): void {
    this.#typed = { value, locale: this.form.locale }
    this.check?.retire()
    if (element) this.#set(this.#model, { element, reason: say(coreMessages, 'incomplete') })
    else this.#readTyped()
    afterEdit(this, true)
  }

  /** Tries unreadable text again: the locale or the choices may have changed. */
  override retry(): void {
    if (!this.failure || this.failure.element) return
    this.#typed!.locale = this.form.locale
    this.#readTyped()
  }

  /** Lets the control show what was understood. */
  override tidy(): void {
    if (!this.#typed || this.failure || this.#typed.value === '') return
    this.#typed = undefined
    trigger(this, STATE)
  }

  #readTyped(): void {
    const { value } = this.#typed!
    let data = this.#model
    let failure
    try {
      data = toData(this, typeof value === 'string' && this.plan.options.trim ? trim(value) : value)
    } catch (error) {
      failure = failureFrom(error)
    }
    this.#set(data, failure)
  }

  #set(model: unknown, failure?: Failure): void {
    const failed = this.failure
    const changed = !Object.is(model, this.#model) || !failure !== !failed
    const baseline = this.#baseline === undefined && model !== undefined ? toData(this, undefined) : this.#baseline
    this.#model = model
    this.failure = failure
    if (changed) {
      this.#live = undefined
      trigger(this, DATA)
    }
    if (failure || failed) refresh(this)
    trigger(this, STATE)
    setMark(
      this,
      DIRTY,
      !!failure || !(model === baseline || same(model, baseline) || (isBlank(model) && isBlank(baseline))),
    )
  }

  #replace(model: unknown): void {
    if (!this.#typed && !this.marks && Object.is(model, this.#model) && model === this.#baseline) return
    if (this.failure?.element) this.failure.element.value = ''
    this.#typed = undefined
    this.#set(model)
  }

  write(given: unknown, asBaseline?: boolean): void {
    const raw = toRaw(given === undefined ? this.plan.options.defaultData : given)
    const data = Array.isArray(raw) ? raw.slice() : raw
    if (asBaseline) {
      this.#baseline = data
      this.restore()
    } else if (this.failure || !same(data, this.snapshot())) {
      this.#replace(data)
      afterEdit(this)
    }
  }

  restore(): void {
    this.#replace(this.#baseline)
  }
}

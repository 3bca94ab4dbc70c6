import { queuePostFlushCb, type ReactiveEffect } from 'vue'
import { raise, retract, showsRaised, type Issue } from './issues.js'
import { checkFailed, groupsOf, judge } from './judge.js'
import { hasOwnMark, PENDING, setMark } from './marks.js'
import type { ViewNode } from './node.js'
import { afterPress } from './press.js'
import { isQuiet, quietly } from './quiet.js'
import { dataVersion, freeEffect, STATE, trigger } from './signals.js'
import { startWait, type Wait } from './waiting.js'

/** One run of a view's validation. It lasts, watching what it read, until the next replaces it. */
export class Check {
  /** The constraint that is running, or that failed. */
  step = -1
  /** Set while it awaits its turn or an answer. */
  wait?: Wait = undefined
  slow = false
  /** Whether a caller awaits it, and so gets what a constraint throws. */
  awaited = false
  thrown?: [unknown] = undefined
  readonly groups: unknown
  #effects: ReactiveEffect[] = []
  #notified = false
  #deafAt: number | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #controller: AbortController | undefined
  /** The step that raised the issues that are still on show. */
  readonly failedAt: number

  constructor(readonly view: ViewNode) {
    const last = view.check
    this.failedAt = last ? (last.wait ? last.failedAt : last.step) : -1
    this.groups = groupsOf(view)
    last?.stop()
    view.check = this
    view.form.watching.add(view)
    view.form.due.delete(view)
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.view.check !== this) this.#controller.abort()
    return this.#controller.signal
  }

  /** Whether it is the latest, and all that it read is unchanged. */
  get isCurrent(): boolean {
    return this.view.check === this && !(this.#notified && this.#effects.some((effect) => effect.dirty))
  }

  track<Result>(read: () => Result): Result {
    if (this.view.check !== this) return read()
    const effect = freeEffect(read)
    effect.scheduler = () => {
      if (isQuiet() || this.#deafAt === dataVersion()) return
      this.#notified = true
      schedule(this.view, false)
    }
    this.#effects.push(effect)
    return quietly(() => effect.run())
  }

  /**
   * An async constraint that wrote what it read, as `requests.value++` does, undoes that when it answers.
   * That must not make the answer stale, so from here on only a change of data does.
   */
  allowOwnWrites(): void {
    if (!this.#notified && this.#effects.at(-1)?.dirty) this.#deafAt = dataVersion()
  }

  /** Shows that it is busy, and drops an error that the data is now known not to have. */
  isSlow(): void {
    this.slow = true
    if (this.step > this.failedAt) retract(this.view)
    syncPending(this.view)
  }

  /** Whether it has run, or is running, on the data and the groups as they are. */
  get isFresh(): boolean {
    return this.#effects.length > 0 && this.isCurrent && this.groups === groupsOf(this.view)
  }

  /** Waits for its turn: a delay, or else the end of this tick's writes. Then a new check takes its place. */
  defer(delay: number | undefined): void {
    const { view } = this
    this.wait = startWait()
    if (delay) this.#timer = setTimeout(() => afterPress(() => view.check === this && new Check(view).run()), delay)
    else schedule(view, true)
    syncPending(view)
  }

  run(): void {
    const { view } = this
    let result
    try {
      if (view.failure) view.retry()
      result = this.track(() => judge(view, this))
    } catch (error) {
      result = this.#failed(error)
    }
    if (Array.isArray(result)) this.#land(result)
    else this.#await(result)
  }

  #failed(error: unknown): Issue[] {
    this.thrown = [error]
    return checkFailed(this.view)
  }

  #await(result: Promise<Issue[]>): void {
    const { view } = this
    const { form } = view
    this.wait = startWait()
    form.awaiting.add(view)
    syncPending(view)
    // yup and vee-validate mostly answer within the task. Showing each of those as busy would draw every field twice.
    form.slowTimer ??= setTimeout(() => {
      form.slowTimer = undefined
      for (const each of form.awaiting) each.check!.isSlow()
    })
    const land = (issues: Issue[]): void => void (this.isCurrent && this.#land(issues))
    const settle = (issues: Issue[]): void => (this.awaited ? land(issues) : afterPress(() => land(issues)))
    result.then(settle, (error) => settle(this.#failed(error)))
  }

  #land(issues: Issue[]): void {
    const { view } = this
    if (this.wait) this.#endWait()
    raise(view, issues)
    syncPending(view)
    if (this.thrown && !this.awaited) queueMicrotask(() => view.form.report(this.thrown![0]))
  }

  #endWait(): void {
    const { form } = this.view
    this.wait!.end()
    this.wait = undefined
    if (form.awaiting.delete(this.view) && !form.awaiting.size) {
      clearTimeout(form.slowTimer)
      form.slowTimer = undefined
    }
  }

  /** Stops watching, ahead of an edit that will replace it. */
  retire(): void {
    for (const effect of this.#effects) effect.stop()
  }

  stop(): void {
    this.retire()
    if (!this.wait) return
    clearTimeout(this.#timer)
    this.#controller?.abort()
    this.#endWait()
  }
}

export function syncPending(view: ViewNode): void {
  const { check, wait } = view
  const pending = !!(wait || check?.wait)
  if (!pending && !hasOwnMark(view, PENDING)) return
  const busy = pending && !!(wait || check!.slow)
  quietly(() => {
    setMark(view, PENDING, pending)
    if (busy === view.busy) return
    view.busy = busy
    trigger(view, STATE)
  })
}

export function stopCheck(view: ViewNode): void {
  view.form.due.delete(view)
  if (!view.check) return
  view.check.stop()
  view.check = undefined
  syncPending(view)
}

/** Checks a view once the current writes are done. Unforced, it must have read something that changed. */
function schedule(view: ViewNode, forced: boolean): void {
  const { due } = view.form
  if (!due.size) {
    // Within Vue's flush, so that one `nextTick()` is enough to see a synchronous answer on the page.
    queuePostFlushCb(() => {
      for (const [each, isForced] of due) {
        due.delete(each)
        if (!isForced && each.check?.isCurrent !== false) continue
        if (isForced || each.revealed || showsRaised(each) || each.check?.wait) new Check(each).run()
        else {
          stopCheck(each)
          retract(each)
        }
      }
    })
  }
  due.set(view, forced || !!due.get(view))
}

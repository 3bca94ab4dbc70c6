import { afterRender } from '../../vue/internals.js'
import { isRevealed, raise, retract, showsRaised } from '../errors/error-state.js'
import type { RoutedError } from '../errors/routed-error.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import type { Tree } from '../tree/tree.js'
import { groupsOf } from './constraints.js'
import { couldNotCheck, findErrors } from './find-errors.js'
import { unlessPaused } from './pause.js'
import { setPending } from './pending.js'
import { Reads } from './reads.js'
import { startWait, type Wait } from './waiting.js'

/** The checks of one form. */
interface Checks {
  latest: Map<TreeNode, Check>
  /** The views whose check is due, and whether it must run even if nothing that it read has changed. */
  due: Map<TreeNode, boolean>
  /** The checks that await an answer. */
  asking: Set<Check>
  slowTimer?: ReturnType<typeof setTimeout>
}

const forms = new PerView<Tree, Checks>(() => ({ latest: new Map(), due: new Map(), asking: new Set() }))

export const checkOf = (view: TreeNode): Check | undefined => forms.find(view.tree)?.latest.get(view)

/** One run of a view's constraints. It lasts, following what it read, until the next replaces it. */
export class Check {
  readonly groups: string | readonly string[]
  readonly #form: Checks
  readonly #reads = new Reads(() => schedule(this.view, false))
  /** The place of the constraint that is running, or that failed. */
  #step = -1
  /** The step that raised the errors that are still on show. */
  readonly #failedAt: number
  #wait: Wait | undefined
  #slow = false
  #awaited = false
  #partial = false
  #thrown: [unknown] | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #controller: AbortController | undefined

  constructor(readonly view: TreeNode) {
    const last = checkOf(view)
    this.#failedAt = last ? (last.#wait ? last.#failedAt : last.#step) : -1
    this.groups = groupsOf(view)
    last?.stop()
    this.#form = forms.of(view.tree)
    this.#form.latest.set(view, this)
    this.#form.due.delete(view)
  }

  /** Set while it awaits its turn or an answer. */
  get wait(): Wait | undefined {
    return this.#wait
  }

  /** What a constraint threw, in a list, as `undefined` can be thrown too. */
  get thrown(): [unknown] | undefined {
    return this.#thrown
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (!this.#isLatest) this.#controller.abort()
    return this.#controller.signal
  }

  get #isLatest(): boolean {
    return this.#form.latest.get(this.view) === this
  }

  /** Whether it is the latest, and all that it read is unchanged. */
  get isCurrent(): boolean {
    return this.#isLatest && !this.#reads.hasChanged
  }

  /** Whether it has run, or is running, on the data and the groups as they are. */
  get isFresh(): boolean {
    return this.#reads.hasStarted && this.isCurrent && this.groups === groupsOf(this.view)
  }

  /** Runs a step of the check, which is then out of date when what that step read changes. */
  track<Result>(step: () => Result): Result {
    if (!this.#isLatest) return step()
    const result = this.#reads.track(step)
    // The step itself may have edited the view, and so have replaced this check.
    if (!this.#isLatest) this.#reads.stop()
    else if (result instanceof Promise) {
      this.#reads.allowOwnWrites()
      if (this.#slow) this.#markSlow()
    }
    return result
  }

  /** Notes which of the view's constraints runs now. */
  reach(step: number): void {
    this.#step = step
  }

  /** Says that a caller awaits it. That caller gets what a constraint throws, and does not wait out a pause. */
  markAwaited(): void {
    this.#awaited = true
  }

  get isAwaited(): boolean {
    return this.#awaited
  }

  /** Says that it took older answers for some of a schema's rules. */
  markPartial(): void {
    this.#partial = true
  }

  get isPartial(): boolean {
    return this.#partial
  }

  /** Says that the answer which this step awaits will take a while, so that the view is busy from the start. */
  expectSlow(): void {
    this.#slow = true
  }

  /** Shows that it is busy, and drops an error that the data is now known not to have. */
  #markSlow(): void {
    this.#slow = true
    if (this.#step > this.#failedAt) retract(this.view)
    showPending(this.view)
  }

  get pace(): 'none' | 'brief' | 'slow' {
    return !this.#wait ? 'none' : this.#slow ? 'slow' : 'brief'
  }

  /** Waits for its turn: a delay, or else the end of this tick's writes. Then a new check takes its place. */
  defer(delay?: number): void {
    const { view } = this
    this.#wait = startWait()
    if (delay) this.#timer = setTimeout(() => unlessPaused(() => this.#isLatest && new Check(view).run()), delay)
    else schedule(view, true)
    showPending(view)
  }

  run(): void {
    const { view } = this
    let result
    try {
      if (view.unreadable) view.reread()
      result = this.track(() => findErrors(view, this))
    } catch (error) {
      result = this.#caught(error)
    }
    if (Array.isArray(result)) this.#land(result)
    else this.#await(result)
  }

  #caught(error: unknown): RoutedError[] {
    this.#thrown = [error]
    return couldNotCheck(this.view)
  }

  #await(result: Promise<RoutedError[]>): void {
    const form = this.#form
    this.#wait = startWait()
    form.asking.add(this)
    showPending(this.view)
    // yup and vee-validate mostly answer within the task. Showing each of those as busy would draw every field twice.
    form.slowTimer ??= setTimeout(() => {
      form.slowTimer = undefined
      for (const check of form.asking) check.#markSlow()
    })
    const settle = (errors: RoutedError[]): void => {
      const land = (): void => {
        if (this.isCurrent) this.#land(errors)
      }
      if (this.#awaited) land()
      else unlessPaused(land)
    }
    result.then(settle, (error) => settle(this.#caught(error)))
  }

  #land(errors: RoutedError[]): void {
    const { view } = this
    this.#endWait()
    raise(view, errors)
    showPending(view)
    if (this.#thrown && !this.#awaited) queueMicrotask(() => view.tree.report(this.#thrown![0]))
  }

  #endWait(): void {
    const form = this.#form
    this.#wait?.end()
    this.#wait = undefined
    if (form.asking.delete(this) && !form.asking.size) {
      clearTimeout(form.slowTimer)
      form.slowTimer = undefined
    }
  }

  /** Stops following what it read, ahead of an edit that will replace it. */
  stopFollowing(): void {
    this.#reads.stop()
  }

  stop(): void {
    this.#reads.stop()
    if (!this.#wait) return
    clearTimeout(this.#timer)
    this.#controller?.abort()
    this.#endWait()
  }
}

const showPending = (view: TreeNode): void => setPending(view, 'check', checkOf(view)?.pace ?? 'none')

export function stopCheck(view: TreeNode): void {
  const check = checkOf(view)
  if (!check) return
  const { latest, due } = forms.of(view.tree)
  due.delete(view)
  check.stop()
  latest.delete(view)
  showPending(view)
}

export function stopAllChecks(root: TreeNode): void {
  for (const view of forms.of(root.tree).latest.keys()) stopCheck(view)
}

/** Stops a view's check, and takes back the errors that it raised. */
export function dropCheck(view: TreeNode): void {
  stopCheck(view)
  retract(view)
}

/** Checks a view once the current writes are done. Unforced, it must have read something that changed. */
function schedule(view: TreeNode, forced: boolean): void {
  const { due } = forms.of(view.tree)
  if (!due.size) afterRender(() => runDue(due))
  due.set(view, forced || !!due.get(view))
}

function runDue(due: Checks['due']): void {
  for (const [view, forced] of due) {
    due.delete(view)
    const check = checkOf(view)
    if (!forced && check?.isCurrent !== false) continue
    if (forced || isRevealed(view) || showsRaised(view) || check?.wait) new Check(view).run()
    else dropCheck(view)
  }
}

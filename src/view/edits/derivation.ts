import { same } from '../../data/plain.js'
import { isThenable } from '../../data/thenable.js'
import { fail } from '../../diagnostics/errors.js'
import { contextOf } from '../../type/merge-options.js'
import type { OptionContext } from '../../type/options.js'
import { observe, type Observer } from '../../vue/internals.js'
import { hasCaret } from '../controls/focus.js'
import { Collection } from '../tree/collection.js'
import { accept, assign, finishEdit } from '../tree/editing.js'
import { Leaf } from '../tree/leaf.js'
import { isEdited } from '../tree/marks.js'
import { asView, type TreeNode } from '../tree/node.js'
import { isReadonly, isReadonlyItself } from '../tree/readonly.js'
import { setUp } from '../tree/set-up.js'
import { DATA } from '../tree/signals.js'
import { toView } from '../tree/transform.js'
import { lineage } from '../tree/walk.js'
import { LOAD } from '../tree/write.js'

export type Derive = (context: OptionContext) => unknown

/** A saved total of 0.3 is the derived 0.1 + 0.2, as both show alike. */
const shows = (view: TreeNode, data: unknown): boolean =>
  view.holds(data) || (view instanceof Leaf && !view.empty && same(toView(view, data), view.formatted))

/**
 * Whether the value is never the user's: the view's own option locks it, or it is in a sub-form that is always locked.
 * A form that is shown as text, or is disabled while it loads or saves, must keep what the user wrote.
 */
function isLocked(view: TreeNode): boolean {
  const around = lineage(view).flatMap(({ parent, plan }) => (parent ? [plan.options] : []))
  if (view.options.disabled || around.some(({ disabled }) => disabled === true)) return true
  return isReadonly(view) && (isReadonlyItself(view) || around.some(({ readonly }) => readonly === true))
}

/** One view's `derive` at work. */
export class Derivation {
  /** What the function gave or threw when it last ran. It does not run while the view is inactive. */
  #outcome: { data: unknown } | { error: unknown } | undefined
  /** Undefined while it is open whose value the view holds: then it follows if that is empty, or is the derived one. */
  #follows: boolean | undefined
  #isLocked = false
  #observer: Observer | undefined
  #sources: ReadonlySet<object> = new Set()

  constructor(
    readonly view: TreeNode,
    readonly derive: Derive,
    readonly onStale: () => void,
  ) {}

  /** The views whose data the function read when it last ran. */
  get sources(): ReadonlySet<object> {
    return this.#sources
  }

  /** Whether its data comes of an edit. It is then an edit too, even where a load has brought it about. */
  get readsEdits(): boolean {
    const sources = [...this.#sources] as TreeNode[]
    return sources.some((view) => (view.isField ? isEdited(view) : view instanceof Collection && view.isRearranged))
  }

  #read(): void {
    const { view, derive } = this
    this.#outcome = undefined
    this.#sources = new Set()
    if (!view.active) return
    this.#isLocked = isLocked(view)
    this.#sources = DATA.trackedBy(() => {
      try {
        this.#outcome = { data: derive(contextOf(asView(view))) ?? null }
      } catch (error) {
        this.#outcome = { error }
      }
    })
  }

  run(): void {
    if (this.#observer) this.#observer.run()
    else this.#observer = observe(() => this.#read(), this.onStale)
  }

  /** The user has typed in it. To empty it is to hand it back. */
  takeOver(): void {
    const isCheckbox = typeof this.view.submitted() === 'boolean'
    this.#follows = this.view.empty && !isCheckbox
  }

  /** It has got a value from a load or from code. */
  reconsider(): void {
    this.#follows = undefined
  }

  /** Gives the view the data of the last run, if it follows. In a load, that is its baseline too. */
  apply(isLoading: boolean): void {
    const { view } = this
    const outcome = this.#outcome
    if (!outcome) return
    if ('error' in outcome) throw outcome.error
    const { data } = outcome
    if (isThenable(data)) fail('wrong-option', view.path, 'derive', 'a function that gives data, and not a promise')
    if (this.#follows === undefined && shows(view, data)) {
      this.#follows = true
      return
    }
    this.#follows ??= view.isLeaf && view.submitted() === false ? view.baseline() == null : view.empty
    if ((!this.#follows && !this.#isLocked) || (view.holds(data) && !view.unreadable)) return
    this.#follows = true
    if (isLoading && !isEdited(view)) return this.#load(data)
    // One who has just emptied it may be about to type, so the box stays empty until it is left.
    assign(view, data, { origin: 'code', defersText: view.value === '' && hasCaret(view) })
  }

  #load(data: unknown): void {
    const { view } = this
    view.write(accept(view, data, true), LOAD)
    setUp(view)
    if (view.parent) finishEdit(view.parent, 'load')
  }

  stop(): void {
    this.#observer?.stop()
  }
}

// Most rules of a schema for a whole form read one field. An adapter splits such a schema into pieces, and a check
// then runs only the pieces for which something that they read has changed.
import { andThen, type Eventually } from '../../data/thenable.js'
import type { Constraint, RawError } from '../../type/constraint.js'
import type { Subject } from '../../validation/subject.js'
import type { Found, RoutedError } from '../errors/routed-error.js'
import { isSubForm, type Group } from '../tree/group.js'
import type { TreeNode } from '../tree/node.js'
import { DATA, Signal } from '../tree/signals.js'
import { lineage, NONE } from '../tree/walk.js'
import { routeAll, runWhole } from './find-errors.js'
import { keyedDataOf, type KeyedData } from './keyed-data.js'
import { Reads } from './reads.js'
import { addShortcut, type Shortcut } from './shortcuts.js'
import type { CheckSubject } from './subject.js'

export interface Piece {
  /** The field whose rules it runs, if there is one. */
  field?: TreeNode
  run(subject: Subject): Eventually<RawError[]>
}

/** Pieces that together say what a schema says. */
export interface Split {
  pieces: Piece[]
  /**
   * The rules of the object itself. They start after the pieces in each check, and their errors come last.
   * With `undefined` it says that this data needs a run of the whole schema after all.
   */
  rest?(subject: Subject): Eventually<RawError[] | undefined>
  /** The schema's order of errors, where two pieces may speak of one view. */
  compare?(a: Pick<RawError, 'path'>, b: Pick<RawError, 'path'>): number
  /** What all the answers depend on that is not reactive, such as a library's language. */
  settings?(): unknown[]
  /** Whether a submit needs more of the schema than its errors, and so must run it whole. */
  hasOutput?: boolean
}

/** Something that one of a view's pieces read may have changed. */
const STALE = new Signal()

class Pieces implements Shortcut {
  readonly #view: Group
  readonly #constraint: Constraint
  readonly #split: Split
  /** The last answer of each piece, and what it read for that, by the piece's number. */
  readonly #errors: RoutedError[][]
  readonly #reads: Reads[] = []
  readonly #stale = new Set<number>()
  /** The pieces that have spoken of a view outside their field. */
  readonly #straying = new Set<number>()
  /** The settings under which the answers were given. */
  #settings: unknown[] | undefined

  constructor(view: Group, constraint: Constraint, split: Split) {
    this.#view = view
    this.#constraint = constraint
    this.#split = split
    this.#errors = split.pieces.map(() => NONE)
  }

  forget(): void {
    this.#settings = undefined
  }

  stop(): void {
    this.#reads.forEach((reads) => reads.stop())
  }

  run(subject: CheckSubject): Found | undefined {
    const { check } = subject
    // `validate` trusts no older answer.
    if (check.isAwaited) this.forget()
    else check.markPartial()
    if (check.isAwaited && this.#split.hasOutput) return undefined
    STALE.track(this.#view)
    this.#followSettings()

    const late: RoutedError[] = []
    const waits: Promise<unknown>[] = []
    for (const index of [...this.#stale].sort((a, b) => a - b)) {
      const wait = this.#runPiece(index, subject, late)
      if (!wait) continue
      waits.push(wait)
      // A later piece may throw, and then nothing awaits this one.
      wait.catch(() => {})
    }
    const ofRest = this.#split.rest ? this.#split.rest(subject) : NONE
    if (waits.length || !Array.isArray(ofRest)) for (const index of this.#stale) this.#reads[index].allowOwnWrites()
    const finish = (last: RawError[] | undefined): Found => {
      if (last) return this.#inOrder(late).concat(this.#route(last))
      return check.isCurrent ? check.track(() => runWhole(subject, this.#constraint)) : NONE
    }
    return waits.length ? Promise.all([ofRest, ...waits]).then(([last]) => finish(last)) : andThen(ofRest, finish)
  }

  /** A rule may word its message in the form's language. What is left out of the data depends on what was loaded. */
  #followSettings(): void {
    const view = this.#view
    const settings = [view.locale, view.extras.baseline, ...(this.#split.settings?.() ?? NONE)]
    if (settings.every((each, index) => each === this.#settings?.[index])) return
    this.#settings = settings
    for (const index of this.#errors.keys()) this.#stale.add(index)
  }

  /** An answer that comes at once is kept. One that comes later is added to `late`, and asked for again next time. */
  #runPiece(index: number, subject: CheckSubject, late: RoutedError[]): Promise<unknown> | undefined {
    const { field, run } = this.#split.pieces[index]
    const wake = (): void => STALE.trigger(this.#view)
    const reads = new Reads(wake, () => this.#stale.add(index))
    this.#reads[index]?.stop()
    this.#reads[index] = reads
    this.#errors[index] = NONE
    const { version } = DATA
    const found = reads.track(() => andThen(run(subject), (rawErrors) => this.#route(rawErrors)))
    this.#straying.delete(index)
    if (!Array.isArray(found)) return found.then((errors) => late.push(...errors))
    this.#errors[index] = found
    // A rule may have edited the data that it was given.
    if (DATA.version === version) this.#stale.delete(index)
    if (found.some(({ subject }) => subject !== field && !lineage(subject).includes(field!))) this.#straying.add(index)
  }

  #route(rawErrors: RawError[]): RoutedError[] {
    return routeAll(this.#view, rawErrors, this.#constraint)
  }

  /** Order counts only among the errors of one view. So only the views that several pieces may speak of are sorted. */
  #inOrder(late: RoutedError[]): RoutedError[] {
    const errors: RoutedError[] = []
    for (const some of [...this.#errors, late]) for (const error of some) errors.push(error)
    const { compare } = this.#split
    const unsorted = [...this.#straying].flatMap((index) => this.#errors[index]).concat(late)
    if (!compare || !unsorted.length) return errors
    const views = new Set(unsorted.map(({ subject }) => subject))
    const isShared = ({ subject }: RoutedError): boolean => views.has(subject)
    return errors.filter((error) => !isShared(error)).concat(errors.filter(isShared).sort(compare))
  }
}

/** Lets the views that have a constraint run it in pieces. Where `split` gives none, they run it whole. */
export function runInPieces(constraint: object, split: (data: KeyedData) => Split | undefined): void {
  addShortcut(constraint, (view) => {
    if (!isSubForm(view) || view.plan.options.errorMapping || view.plan.chain.locate) return undefined
    const data = keyedDataOf(view)
    const pieces = data && split(data)
    return pieces && new Pieces(view, constraint as Constraint, pieces)
  })
}

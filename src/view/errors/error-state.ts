import { same } from '../../data/plain.js'
import { takesPart } from '../tree/enabled.js'
import type { TreeListener } from '../tree/events.js'
import { Mark } from '../tree/marks.js'
import type { TreeNode } from '../tree/node.js'
import { PerView } from '../tree/per-view.js'
import { REDRAW, Signal } from '../tree/signals.js'
import { NONE, subtree } from '../tree/walk.js'
import { quietly } from './quiet.js'
import type { RoutedError } from './routed-error.js'

interface ErrorState {
  /** The errors that are about the view, whoever raised them. */
  about: RoutedError[]
  /** Those of them that show now. */
  shown: RoutedError[]
  /** The errors that the view's own check raised, about itself or others. */
  raised: RoutedError[]
  /** Whether the errors that wait for this view may show. */
  revealed: boolean
}

const states = new PerView<TreeNode, ErrorState>(() => ({ about: NONE, shown: NONE, raised: NONE, revealed: false }))

const REVEALED = new Signal()

export const errorsAbout = (view: TreeNode): readonly RoutedError[] => states.find(view)?.about ?? NONE

/** The errors about a view that show now, on it or on an ancestor. Reading it is not tracked. */
export const shownErrors = (view: TreeNode): readonly RoutedError[] => states.find(view)?.shown ?? NONE

const raisedBy = (view: TreeNode): readonly RoutedError[] => states.find(view)?.raised ?? NONE

/** Reading it is not tracked. */
export const isRevealed = (view: TreeNode): boolean => !!states.find(view)?.revealed

export function trackRevealed(view: TreeNode): boolean {
  REVEALED.track(view)
  return isRevealed(view)
}

/** Whether something that a view's check raised is on show. */
export const showsRaised = (view: TreeNode): boolean => raisedBy(view).some(({ gate }) => !!gate && isRevealed(gate))

/** An error about it shows, or its text is unreadable. The second is nothing wrong with a field that is disabled. */
export const INVALID = new Mark((view) => shownErrors(view).length > 0 || takesPart(view))

/** An error about it shows on an ancestor. */
export const BUBBLED = new Mark()

const readsAlike = (a: RoutedError, b: RoutedError): boolean =>
  a.holder === b.holder && a.source === b.source && a.order === b.order && same(a.text, b.text)

/** Of several errors about one view, those that are worth saying, the nearest first. */
function worthSaying(view: TreeNode, errors: RoutedError[]): RoutedError[] {
  errors.sort((a, b) => b.depth - a.depth)
  // Unreadable text is the one thing wrong with a field: what others say is about data that it no longer shows.
  const unreadable = view.unreadable && errors.find(({ source }) => source === 'invalid')
  if (unreadable) return [unreadable]
  // A type's own error gives way to what a schema says of the same field, as "required" does.
  if (errors.some(({ source }) => source === 'constraint')) errors = errors.filter(({ source }) => source !== 'invalid')
  const best = errors.reduce((a, b) => ((b.rank ?? 0) > (a.rank ?? 0) ? b : a))
  return errors.filter((error) => !error.rank || error === best)
}

/** Works out which of the errors about a view show now. */
function refresh(view: TreeNode): void {
  const state = states.of(view)
  const before = state.shown
  const open = state.about.filter(({ gate }) => !gate || isRevealed(gate))
  const shown = (state.shown = open.length > 1 ? worthSaying(view, open) : open)
  quietly(() => {
    INVALID.set(view, shown.length > 0 || !!view.unreadable)
    // A schema says all its errors anew on each keystroke. Only the rows whose errors differ are drawn again.
    if (shown.length === before.length && shown.every((error, index) => readsAlike(error, before[index]))) return
    REDRAW.trigger(view)
    const bubbles = shown.some(({ holder }) => holder !== view)
    BUBBLED.set(view, bubbles)
    if (bubbles) BUBBLED.announce(view.parent!)
  })
}

/** Takes some errors off their subjects and puts others on. */
export function exchange(old: readonly RoutedError[], errors: readonly RoutedError[]): void {
  const gone = new Set(old)
  const subjects = new Set(old.map(({ subject }) => subject))
  for (const subject of subjects) states.of(subject).about = errorsAbout(subject).filter((error) => !gone.has(error))
  for (const error of errors) {
    const state = states.of(error.subject)
    if (state.about.length) state.about.push(error)
    else state.about = [error]
    subjects.add(error.subject)
  }
  subjects.forEach(refresh)
}

/** A schema that is run in pieces gives most of its errors again as they were. This leaves out those at both ends. */
function changedSubjects(old: readonly RoutedError[], errors: readonly RoutedError[]): Set<TreeNode> {
  const most = Math.min(old.length, errors.length)
  let [start, end] = [0, 0]
  while (start < most && old[start] === errors[start]) start++
  while (start + end < most && old[old.length - 1 - end] === errors[errors.length - 1 - end]) end++
  const between = (list: readonly RoutedError[]): RoutedError[] => list.slice(start, list.length - end)
  return new Set([...between(old), ...between(errors)].map(({ subject }) => subject))
}

/** Replaces what a view's check has raised. */
export function raise(view: TreeNode, errors: RoutedError[]): void {
  const old = raisedBy(view)
  if (!old.length && !errors.length) return
  states.of(view).raised = errors
  if (!old.length || !errors.length) return exchange(old, errors)
  const changed = changedSubjects(old, errors)
  const isChanged = ({ subject }: RoutedError): boolean => changed.has(subject)
  exchange(old.filter(isChanged), errors.filter(isChanged))
}

export const retract = (view: TreeNode): void => raise(view, NONE)

export function setRevealed(view: TreeNode, revealed: boolean): void {
  if (isRevealed(view) === revealed) return
  const state = states.of(view)
  state.revealed = revealed
  if (state.about.length) refresh(view)
  for (const { gate, subject } of state.raised) if (gate === view) refresh(subject)
  quietly(() => REVEALED.trigger(view))
}

function dropErrors(top: TreeNode): void {
  for (const view of subtree(top)) {
    if (!states.find(view)) continue
    retract(view)
    states.of(view).about = NONE
    setRevealed(view, false)
    refresh(view)
  }
}

export const errorListener: TreeListener = { reread: refresh, reset: dropErrors, removed: dropErrors }

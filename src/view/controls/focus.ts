import { nextTick } from 'vue'
import { shownErrors } from '../errors/error-state.js'
import { errorsOf, holdersIn } from '../errors/form-errors.js'
import type { TreeListener } from '../tree/events.js'
import { asView, type TreeNode } from '../tree/node.js'
import { lineage } from '../tree/walk.js'
import { idOf } from './ids.js'
import { tagOf } from './tag.js'

const CONTROL = ':is(input:not([type=hidden]),select,textarea,[contenteditable],[tabindex="0"]):not(:disabled)'
const BUTTON = ':is(button,[tabindex]):not(:disabled)'

/** Where the form is, which may be a shadow root or an iframe's document. */
function pageOf(view: TreeNode): Document | undefined {
  const root = tagOf(view)?.getRootNode() as Partial<Document> | undefined
  return root?.getElementById ? (root as Document) : globalThis.document
}

export const elementById = (view: TreeNode, id: string): HTMLElement | null | undefined =>
  pageOf(view)?.getElementById(id)

export function focusElement(element: HTMLElement | null | undefined): boolean {
  element?.focus()
  return !!element && (element.getRootNode() as Document).activeElement === element
}

/** Whether the caret is in a view's box. */
export function hasCaret(view: TreeNode): boolean {
  const focused = pageOf(view)?.activeElement
  return !!focused && /^(INPUT|TEXTAREA)$/.test(focused.tagName) && focused.id === idOf(view)
}

/** Has the types around a view bring it on show, and calls `act` as soon as the page has it. */
export function whenUncovered(view: TreeNode | undefined, act: () => unknown): unknown {
  const uncovered = lineage(view ?? null).flatMap(
    (child) => child.parent?.plan.chain.uncover.filter((hook) => hook(asView(child.parent!), asView(child))) ?? [],
  )
  return uncovered.length ? nextTick(act) : act()
}

/** Focuses a view's control, or the first one in it. Says whether that worked. */
export function focus(view: TreeNode): boolean {
  const element = elementById(view, idOf(view))
  if (element && /^(INPUT|SELECT|TEXTAREA)$/.test(element.tagName)) return focusElement(element)
  const inside = (selector: string): boolean =>
    [...(element?.querySelectorAll<HTMLElement>(selector) ?? [])].some(focusElement)
  return (
    (!!element?.matches(CONTROL) && focusElement(element)) ||
    (view.isLeaf && inside('[type=radio]:checked')) ||
    inside(CONTROL) ||
    [...view].some(focus) ||
    focusElement(element) ||
    inside(BUTTON)
  )
}

export const focusErrors = (view: TreeNode): boolean => focusElement(elementById(view, `${idOf(view)}_errors`))

/** Focuses the first field that shows an error. Failing that, the first list of errors. */
export function focusFirstError(root: TreeNode): unknown {
  const showsError = (view: TreeNode): boolean =>
    view.isLeaf ? shownErrors(view).some(({ holder }) => holder === view) : errorsOf(view).length > 0
  const holders = holdersIn(root).filter(showsError)
  const inner = holders.filter((view) => view.parent)
  // A field's list of errors takes no focus.
  const focusList = (view: TreeNode): boolean => (view.isField ? !view.parent && focus(view) : focusErrors(view))
  return whenUncovered(inner[0], () => inner.some(focus) || holders.some(focusList))
}

export const focusListener: TreeListener = {
  /** A browser drops the focus from an element that is moved, so it is given back. */
  moved(collection) {
    const focused = pageOf(collection)?.activeElement as HTMLElement | null | undefined
    if (!focused) return
    const page = focused.ownerDocument
    nextTick(() => page.activeElement === page.body && focused.isConnected && focused.focus())
  },
}

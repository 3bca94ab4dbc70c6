import { holdersIn } from './errors.js'
import type { ViewNode } from './node.js'

const CONTROL = ':is(input:not([type=hidden]),select,textarea,[contenteditable],[tabindex="0"]):not(:disabled)'
const BUTTON = ':is(button,[tabindex]):not(:disabled)'

/** Looks where the form is, which may be a shadow root. */
export function elementById({ form }: ViewNode, id: string): HTMLElement | null | undefined {
  const root = form.tag?.getRootNode() as Partial<Document> | undefined
  return (root?.getElementById ? root : globalThis.document)?.getElementById!(id)
}

export function focusElement(element: HTMLElement | null | undefined): boolean {
  element?.focus()
  return !!element && (element.getRootNode() as Document).activeElement === element
}

/** Focuses a view's control, or the first one in it. Says whether that worked. */
export function focus(view: ViewNode): boolean {
  const element = elementById(view, view.id)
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

export const focusErrors = (view: ViewNode): boolean => focusElement(elementById(view, `${view.id}_errors`))

/** Focuses the first field that shows an error. Failing that, the first list of errors. */
export function focusFirstError(root: ViewNode): void {
  const showsError = (view: ViewNode): boolean =>
    view.isLeaf ? view.standing.some(({ holder }) => holder === view) : view.errors.length > 0
  const holders = holdersIn(root)
  if (holders.some((view) => view.parent && showsError(view) && focus(view))) return
  // A field's list of errors takes no focus.
  holders.filter(showsError).some((view) => (view.isField ? !view.parent && focus(view) : focusErrors(view)))
}

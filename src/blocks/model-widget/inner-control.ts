import type { VNode } from 'vue'
import { attributesOf, elementsOf, instanceOf } from '../../vue/internals.js'

const NATIVE = 'input:not([type=hidden]),select,textarea'
const FOCUSABLE = `${NATIVE},button,[contenteditable],[tabindex="0"]`
/** Attributes that mean something on a native control alone. */
const NATIVE_ONLY =
  /^(name|type|required|disabled|readonly|placeholder|inputmode|autocomplete|pattern|step|multiple|accept|(min|max)(length)?)$/

/** The element that takes the focus: the one with the field's id, or else the only one. */
function controlIn(elements: Element[], id: unknown): Element | undefined {
  const find = (selector: string): Element[] =>
    elements.flatMap((each) => [each, ...each.querySelectorAll(selector)]).filter((each) => each.matches(selector))
  const thumbs = find('[role=slider]')
  const [posted] = find('input[tabindex="-1"]')
  // A slider may give the id to an unseen input, which only posts its value.
  if (posted && thumbs.length === 1) {
    if (posted.id === id) posted.removeAttribute('id')
    return thumbs[0]
  }
  const focusable = find(FOCUSABLE)
  const candidates = [focusable.filter((each) => each.id === id), find(NATIVE), focusable]
  return candidates.find((each) => each.length === 1)?.[0]
}

const lent = new WeakMap<Element, string[]>()

/**
 * Vue puts the attributes that a component does not declare on its root, which is often a mere wrapper.
 * This moves them to the control inside, where a label and a screen reader look for them.
 */
export function dressControl(vnode: VNode, id: unknown, label: string): void {
  const elements = elementsOf(instanceOf(vnode))
  const [root] = elements
  if (!root) return
  const control = controlIn(elements, id)
  const target = control ?? root
  const isTaken = (): boolean =>
    elements.some((top) => [...top.querySelectorAll('[id]')].some((each) => each !== target && each.id === id))
  const before = lent.get(target) ?? []
  const now: string[] = []
  function lend(name: string, value: unknown): void {
    if (value == null || value === false || (target.hasAttribute(name) && !before.includes(name))) return
    const text = value === true && !name.startsWith('aria-') ? '' : String(value)
    if (target.getAttribute(name) !== text) target.setAttribute(name, text)
    now.push(name)
  }

  for (const [name, value] of Object.entries(attributesOf(instanceOf(vnode)))) {
    const isNative = NATIVE_ONLY.test(name)
    if (!isNative && !/^(id$|aria-)/.test(name)) continue
    const fits = !isNative || target.matches(`${NATIVE},button`)
    if (fits && !(name === 'id' && isTaken())) lend(name, value)
    // Where the control has an id of its own, the root keeps the field's, so that `focus()` finds it.
    if (!fits || (target !== root && (name !== 'id' || target.id === id))) root.removeAttribute(name)
  }
  // A component that declares the id may leave it off its control.
  if (control && !isTaken() && !elements.some((top) => top !== target && top.id === id)) lend('id', id)
  // A `<label for>` names native controls only.
  if (!(target as HTMLInputElement).labels?.length && !target.hasAttribute('aria-labelledby')) {
    if (!control) lend('role', 'group')
    if (target.matches(`${NATIVE},[role]`)) lend('aria-label', label)
  }
  for (const name of before) if (!now.includes(name)) target.removeAttribute(name)
  lent.set(target, now)
}

import { computed, shallowReactive, type ComputedRef } from 'vue'
import { same } from '../../data/plain.js'
import type { CollectionNode, ViewNode } from '../../view/index.js'

/** vee-validate writes an index in brackets. */
export const veePath = (path: string): string => path.replace(/\.(\d+)(?=\.|$)/g, '[$1]')

const branches = new WeakMap<ViewNode, ComputedRef<object>>()

/** The fields whose input last gave text, and so gets text back: trimming or reformatting would move its caret. */
const typedIn = shallowReactive(new WeakSet<ViewNode>())

const takesText = (view: ViewNode): boolean => view.isLeaf && !view.vars.choices && typeof view.value === 'string'

const holdsNumber = (view: ViewNode): boolean => takesText(view) && 'roundingMode' in view.plan.options

/** The number that an input last gave, and the text that it was typed as. */
const numbers = shallowReactive(new WeakMap<ViewNode, { number: number; text: string }>())

/** Whether printing the data gives what the field shows. It does not for 25%, for cents, or with a decimal comma. */
const printsAsShown = (view: ViewNode): boolean =>
  view.data === null || !holdsNumber(view) || Number(view.value) === Number(view.data)

function branchOf(view: ViewNode): object {
  const childAt = (key: string | symbol): ViewNode | undefined =>
    typeof key === 'string' ? view.child(key) : undefined
  const get = (target: object, key: string | symbol): unknown => {
    const child = childAt(key)
    return child ? read(child) : Reflect.get(target, key)
  }
  return new Proxy(
    view.plan.entry ? [...view.list] : Object.fromEntries(view.list.map((child) => [child.key, child])),
    {
      get,
      set: (_, key, value) => (write(childAt(key), value), true),
      getOwnPropertyDescriptor(target, key) {
        const own = Reflect.getOwnPropertyDescriptor(target, key)
        return own && { ...own, value: get(target, key) }
      },
    },
  )
}

/** A view as vee-validate's `values` has it. A list is a new array whenever its entries change, as `useFieldArray` expects. */
export function read(view: ViewNode): unknown {
  const given = numbers.get(view)
  if (given && given.text === view.value) return given.number
  if (view.isField)
    return takesText(view) && (typedIn.has(view) || view.unreadable || !printsAsShown(view)) ? view.value : view.data
  if (!branches.has(view))
    branches.set(
      view,
      computed(() => branchOf(view)),
    )
  return branches.get(view)!.value
}

/** Keeps each entry that is still in the list, so that its errors and its touched state move with it. */
function arrange(collection: CollectionNode, items: unknown[]): void {
  const free = new Set(collection.list)
  const entries = items.map((item) => {
    for (const entry of free) if (read(entry) === item) return (free.delete(entry), entry)
  })
  free.forEach((entry) => collection.remove(entry))
  entries.forEach((entry, index) => {
    if (!entry) collection.insert(index, items[index])
    else if (entry.position !== index) collection.move(entry.position, index)
  })
}

/** Text is typing, and so is a number for a number field. Anything else is data. */
export function write(view: ViewNode | undefined, value: unknown): void {
  if (!view) return
  if (view.plan.entry && !view.isField && Array.isArray(value)) return arrange(view as CollectionNode, value)
  // Inputs say their value again when they are left, which must not clear a server's error.
  if (same(read(view), value)) return
  numbers.delete(view)
  if (typeof value === 'number' && Number.isFinite(value) && holdsNumber(view)) {
    const locale = view.options.html5 ? 'en' : view.locale
    const text = value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 })
    typedIn.delete(view)
    numbers.set(view, { number: value, text })
    view.value = text
  } else if (typeof value === 'string' && takesText(view)) {
    typedIn.add(view)
    view.value = value
  } else if (typeof view.value === 'boolean') view.value = !!value
  else {
    typedIn.delete(view)
    view.data = value ?? null
  }
}

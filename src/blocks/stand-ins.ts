// What a tag's controls hold is not always what its form would post. A field may be off the page, an empty slider or
// colour has a value all the same, and a component shows its value in its own way.
import { subtree, type ViewNode } from '../view/index.js'

type Entry = [name: string, value: string | Blob]

/** For each name, a text that tells its values from any others. */
export function valuesByName(entries: Iterable<Entry>): Map<string, string> {
  const values = new Map<string, string>()
  for (const [name, value] of entries) {
    const described = typeof value === 'string' ? value : [(value as File).name, value.size]
    values.set(name, (values.get(name) ?? '') + JSON.stringify(described))
  }
  return values
}

/** Sets an attribute, and returns the function that puts it back. */
export function override(element: Element, name: string, value: string): () => void {
  const own = element.getAttribute(name)
  element.setAttribute(name, value)
  return () => (own === null ? element.removeAttribute(name) : element.setAttribute(name, own))
}

function standInFor([name, value]: Entry): HTMLInputElement {
  const input = Object.assign(document.createElement('input'), { name, hidden: true })
  if (typeof value === 'string') return Object.assign(input, { type: 'hidden', value })
  const transfer = new DataTransfer()
  transfer.items.add(value as File)
  return Object.assign(input, { type: 'file', files: transfer.files })
}

/**
 * Makes a tag post `entries` for the fields of its form, and returns the steps that undo this. A control that would
 * post something else loses its name to a hidden stand-in. The others keep theirs, as a browser remembers text by it.
 */
export function addStandIns(root: ViewNode, tag: HTMLFormElement, entries: Entry[]): (() => void)[] {
  const wanted = valuesByName(entries)
  const held = valuesByName(new FormData(tag))
  const differs = (name: string): boolean => wanted.get(name) !== held.get(name)
  const fieldNames = new Set(subtree(root).map((view) => view.vars.fullName))
  const undo = []

  const firstOfName = new Map<string, Element>()
  for (const control of (tag.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('[name]')) {
    const { name } = control
    if (control.form !== tag || control.matches(':disabled')) continue
    // A hidden input that the app put beside a checkbox, to post something when it is not ticked, is the app's.
    const isOurs = wanted.has(name) || (fieldNames.has(name) && control.type !== 'hidden')
    if (isOurs && differs(name)) undo.push(override(control, 'name', ''))
    else if (tag.contains(control) && !firstOfName.has(name)) firstOfName.set(name, control)
  }

  // Each stand-in goes before the entry that follows it, as PHP takes the order of a list from the order of its fields.
  let next: Element | undefined
  for (const entry of [...entries].reverse()) {
    if (differs(entry[0])) {
      const standIn = standInFor(entry)
      if (next) next.before(standIn)
      else tag.appendChild(standIn)
      undo.push(() => standIn.remove())
      next = standIn
    } else next = firstOfName.get(entry[0]) ?? next
  }
  return undo
}

import { nextTick } from 'vue'
import { clickedButton, postedFields, subtree, type ViewNode } from '../view/index.js'

/**
 * Sends a form that has passed, as the browser would have. `submit()` fires no second event, but knows no button,
 * so the button's name and overrides are put on the tag for that moment, along with the fields that are off the page.
 */
export async function postNatively(
  root: ViewNode,
  tag: HTMLFormElement,
  submitter?: HTMLElement | null,
): Promise<void> {
  // The server must get what was understood, not what was typed.
  for (const view of subtree(root)) view.tidy()
  await nextTick()

  const sent = new Map(new FormData(tag))
  // A file input that was drawn anew is empty, though its field still holds the file.
  const fields = postedFields(root, clickedButton(root)).filter(
    ([name, value]) => !sent.has(name) || (value && (sent.get(name) as File).name === ''),
  )
  const { name, value } = (submitter ?? {}) as Partial<HTMLButtonElement>
  if (name && !fields.some(([other]) => other === name)) fields.push([name, value!])

  const undo = fields.map(([name, value]) => {
    const input = Object.assign(document.createElement('input'), { name, hidden: true })
    if (typeof value === 'string') Object.assign(input, { type: 'hidden', value })
    else {
      const transfer = new DataTransfer()
      transfer.items.add(value as File)
      Object.assign(input, { type: 'file', files: transfer.files })
    }
    tag.appendChild(input)
    return () => input.remove()
  })
  for (const name of ['action', 'method', 'enctype', 'target']) {
    const override = submitter?.getAttribute(`form${name}`)
    if (override == null) continue
    const own = tag.getAttribute(name)
    tag.setAttribute(name, override)
    undo.push(() => (own === null ? tag.removeAttribute(name) : tag.setAttribute(name, own)))
  }
  // A field called "submit" hides the tag's own method.
  HTMLFormElement.prototype.submit.call(tag)
  for (const step of undo) step()
}

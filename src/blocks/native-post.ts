import { nextTick } from 'vue'
import { clickedButton, postedFields, subtree, type ViewNode } from '../view/index.js'
import { addStandIns, override, valuesByName } from './stand-ins.js'

/** The attributes of a tag that a button can replace, with `form` before the name. */
const DESTINATION = ['action', 'method', 'enctype', 'target']

/**
 * For how many milliseconds the same post is taken for a second click. It cannot be until the answer comes,
 * as no event tells of an answer that leaves the page in place, such as a download.
 */
const REPEAT_TIME = 2000

const lastPosts = new WeakMap<HTMLFormElement, { content: string; time: number }>()

/** Posts a tag, unless it has just posted the same. */
function postOnce(tag: HTMLFormElement): void {
  const content = [...DESTINATION.map((name) => tag.getAttribute(name)), ...valuesByName(new FormData(tag))].join()
  const last = lastPosts.get(tag)
  if (last?.content === content && Date.now() - last.time < REPEAT_TIME) return
  lastPosts.set(tag, { content, time: Date.now() })
  tag.ownerDocument.defaultView?.addEventListener('pageshow', () => lastPosts.delete(tag), { once: true })
  // A field called "submit" hides the tag's own method.
  HTMLFormElement.prototype.submit.call(tag)
}

/**
 * Sends a form that has passed, with the entries of `toFormData()`. `submit()` fires no second event, but knows no
 * button, so the button's name and overrides are put on the tag for that moment.
 */
export async function postNatively(
  root: ViewNode,
  tag: HTMLFormElement,
  submitter?: HTMLButtonElement | null,
): Promise<void> {
  // The server must get what was understood, not what was typed.
  for (const view of subtree(root)) view.tidy()
  await nextTick()

  const entries = postedFields(root, clickedButton(root))
  if (submitter?.name && !entries.some(([name]) => name === submitter.name))
    entries.push([submitter.name, submitter.value])
  const undo = addStandIns(root, tag, entries)
  for (const name of DESTINATION) {
    const value = submitter?.getAttribute(`form${name}`)
    if (value != null) undo.push(override(tag, name, value))
  }
  postOnce(tag)
  for (const step of undo) step()
}

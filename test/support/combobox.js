import { flushPromises } from '@vue/test-utils'
import { all, byId } from './draw.js'

export const box = () => byId('f_x')

/** Sends an event to the text box, and gives it back to show whether it was prevented. */
export async function send(event) {
  box().dispatchEvent(event)
  await flushPromises()
  return event
}

export const press = (key, init) =>
  send(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...init }))

export function write(text, init) {
  box().focus()
  box().value = text
  return send(new InputEvent('input', { bubbles: true, ...init }))
}

export async function blur() {
  box().blur()
  await flushPromises()
}

const textsOf = (selector) => all(selector).map((element) => element.textContent)

export const options = () => textsOf('[role=option]')
export const chips = () => textsOf('.fb-chip bdi')
export const note = () => textsOf('.fb-popup-note')[0]
export const said = () => textsOf('[role=status] > *').filter(Boolean)
export const activeOption = () => byId(box().getAttribute('aria-activedescendant'))?.textContent
export const removeButton = (label) => all('button').find((each) => each.ariaLabel === `Remove ${label}`)

/** What the browser would post of the page as it is. */
export const onThePage = () => [...new FormData(document.querySelector('form'))]

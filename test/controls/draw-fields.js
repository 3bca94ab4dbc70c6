import { flushPromises } from '@vue/test-utils'
import { onTestFinished, vi } from 'vitest'
import { defineType, SubmitType } from 'vue-form-blocks'
import { byId, draw } from '../support/draw.js'

/** Draws a form called `f`, of some fields and a `save` button. */
export const drawFields = (fields, options, more) =>
  draw(defineType({ name: 'f', fields: { ...fields, save: SubmitType } }), { options, ...more })

/** Sends one event from a control, after setting some of its properties. */
export async function fire(id, event, properties) {
  Object.assign(byId(id), properties)
  byId(id).dispatchEvent(typeof event === 'string' ? new Event(event, { bubbles: true }) : event)
  await flushPromises()
}

/** jsdom posts nothing, so this gives a list that gets the entries of each native post. */
export function notePosts() {
  const posts = []
  const spy = vi.spyOn(HTMLFormElement.prototype, 'submit').mockImplementation(function () {
    posts.push([...new FormData(this)])
  })
  onTestFinished(() => spy.mockRestore())
  return posts
}

import { flushPromises, mount } from '@vue/test-utils'
import { formPlugin } from 'vue-form-blocks'

/** Mounts one SFC of the playground in an app with the plugin. */
export async function mountExample(example, pluginOptions = {}) {
  const wrapper = mount(example, { attachTo: document.body, global: { plugins: [[formPlugin, pluginOptions]] } })
  await flushPromises()
  return wrapper
}

export const textOf = (selector) => document.querySelector(selector)?.textContent.trim()

export const jsonIn = (selector) => JSON.parse(textOf(selector) ?? 'null')

export const invalidIds = () => [...document.querySelectorAll('[aria-invalid=true]')].map(({ id }) => id)

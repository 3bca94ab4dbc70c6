import { flushPromises, mount } from '@vue/test-utils'
import { formPlugin, useForm } from 'vue-form-blocks'

/**
 * Mounts a template that has `form`, made of a type, in an app with the plugin.
 * `options` are useForm's, `state` is more for the template, and `plugin` are the plugin's options.
 */
export function draw(
  type,
  { template = '<FormRoot :form />', options, state, plugin = {}, components, errorHandler } = {},
) {
  let form
  const wrapper = mount(
    { components, template, setup: () => ({ form: (form = useForm(type, options)), ...state }) },
    { attachTo: document.body, global: { plugins: [[formPlugin, plugin]], config: errorHandler && { errorHandler } } },
  )
  return { form, wrapper }
}

export const byId = (id) => document.getElementById(id)

export const all = (selector) => [...document.querySelectorAll(selector)]

/** The names of the controls on the page, in order. */
export const names = () => all('input, select, textarea').map((control) => control.name)

export async function type(id, text) {
  const control = byId(id)
  control.value = text
  for (const event of ['input', 'change']) control.dispatchEvent(new Event(event, { bubbles: true }))
  await flushPromises()
}

export async function leave(id, nextId) {
  byId(id).dispatchEvent(new FocusEvent('blur', { relatedTarget: nextId && byId(nextId) }))
  await flushPromises()
}

export async function click(element) {
  ;(typeof element === 'string' ? byId(element) : element).click()
  await flushPromises()
}

/** Each error of a subtree, as `[path, message]`. */
export const errorsOf = (view) => view.allErrors.map(({ path, message }) => [path, message])

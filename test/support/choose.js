import { flushPromises } from '@vue/test-utils'
import { defineType, field } from 'vue-form-blocks'
import { all, byId, draw } from './draw.js'

/** Draws a form `f` whose one field is `x`. */
export function drawField(type, options, { data, form: formOptions, ...rest } = {}) {
  const Form = defineType({ name: 'f', fields: { x: field(type, options) } })
  const { form } = draw(Form, { options: { data: { x: data }, ...formOptions }, ...rest })
  return { form, view: form.children.x }
}

const labelOf = (control) => (control.labels?.[0] ?? control).textContent
const choices = () => all('option, [type=radio], [type=checkbox]')

export const offered = () => choices().map(labelOf)

export const chosen = () => choices().flatMap((each) => ((each.selected || each.checked) && labelOf(each)) || [])

/** Picks the first option, radio or checkbox of a label. Where several can be chosen, it toggles that one. */
export async function choose(label, id = 'f_x') {
  const control = choices().find((each) => labelOf(each) === label && byId(id).contains(each))
  if (control.localName === 'input') control.click()
  else {
    control.selected = !byId(id).multiple || !control.selected
    byId(id).dispatchEvent(new Event('change'))
  }
  await flushPromises()
}

export const messagesOf = (view) => view.allErrors.map(({ message }) => message)

export const posted = (form) => [...form.toFormData().values()]

import { useForm } from 'vue-form-blocks'
import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
import { errorsOf } from '../../support/draw.js'

export const object = (properties, required = [], more = {}) => ({ type: 'object', properties, required, ...more })

export const text = { type: 'string' }

export const formFor = (schema, data, { overrides, document } = {}) =>
  useForm(typeFromJsonSchema(schema, overrides, { document }), { data })

/** What a submit gives, or its errors as `[path, message]`. */
export async function outcomeOf(form) {
  const { valid, data } = await form.submit()
  return valid ? data : errorsOf(form)
}

/** Types texts into fields, by path. */
export function fill(form, texts) {
  for (const [path, value] of Object.entries(texts)) form.get(path).value = value
  return form
}

/** The name of a view's type. */
export const typeOf = (view) =>
  view.vars.blockPrefixes.findLast((prefix) => !/^_|^collection_entry$|_collection$/.test(prefix))

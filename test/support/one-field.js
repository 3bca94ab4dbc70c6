import { expect } from 'vitest'
import { defineType, field, useForm } from 'vue-form-blocks'
import { describedType } from '../symfony/described-type.js'

/** A form whose one optional field is `view`. */
export function oneField(type, options, { data, locale } = {}) {
  const fields = { entry: field(type, { required: false, ...options }) }
  const form = useForm(defineType({ fields }), { data: { entry: data }, locale })
  return { form, view: form.children.entry }
}

/** Types into one field and submits. Gives `{ data }`, or `{ error }` with the field's one message. */
export async function enter(type, options, typed, locale) {
  const { form, view } = oneField(type, options, { locale })
  view.value = typed
  const result = await form.submit()
  if (result.valid) return { data: result.data.entry }
  expect(view.value).toEqual(typed)
  expect(result.errors).toHaveLength(1)
  return { error: result.errors[0].message }
}

/** What a recorded case of a value comes to, in the shape of its `expected`. */
export async function outcomeOf({ type, options, locale, typed, data }) {
  if (typed === undefined) return { value: oneField(describedType(type), options, { data, locale }).view.value }
  const outcome = await enter(describedType(type), options, typed, locale)
  return outcome.error ? { invalid: true } : outcome
}

// form.Field for each field. yup's Standard Schema is asynchronous, hence onChangeAsync.
import { useForm } from '@tanstack/vue-form'
import { h } from 'vue'
import { emptyValues, RULES } from '../harness/fields.js'
import { bootstrapRow, plainRow, tag } from '../harness/markup.js'

const validators = Object.fromEntries(Object.entries(RULES).map(([kind, rule]) => [kind, { onChangeAsync: rule }]))

const fieldOf = (form, row, given) =>
  h(
    form.Field,
    { key: given.name, name: given.name, validators: validators[given.kind] },
    {
      default: ({ field, state }) => row(given, state.value, field.handleChange, state.meta.errors[0]?.message),
      $stable: true,
    },
  )

const formWith = (row) => (fields) => ({
  setup() {
    // Without canSubmitWhenInvalid, a submit returns early, as the field that was typed in has an error.
    const form = useForm({ defaultValues: emptyValues(fields), canSubmitWhenInvalid: true, onSubmit() {} })
    return () =>
      tag(
        () => form.handleSubmit(),
        fields.map((field) => fieldOf(form, row, field)),
      )
  },
})

export const flat = formWith(plainRow)
export const mixed = formWith(bootstrapRow)

export const collection = (entries, keys, api) => ({
  setup() {
    const form = useForm({ defaultValues: { items: entries } })
    api.removeFirst = () => form.removeFieldValue('items', 0)
    const rows = (_, index) =>
      keys.map((key) => fieldOf(form, plainRow, { name: `items[${index}].${key}`, kind: 'text' }))
    return () =>
      tag(() => {}, [h(form.Field, { name: 'items', mode: 'array' }, ({ state }) => state.value.flatMap(rows))])
  },
})

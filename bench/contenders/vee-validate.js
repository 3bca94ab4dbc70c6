// useForm, and useField with a yup rule in a component for each field.
import { useField, useFieldArray, useForm } from 'vee-validate'
import { h } from 'vue'
import { emptyValues, RULES } from '../harness/fields.js'
import { bootstrapRow, plainRow, tag } from '../harness/markup.js'

const fieldWith = (row) => ({
  props: ['name', 'kind', 'help'],
  setup(props) {
    const { value, errorMessage, handleChange } = useField(() => props.name, RULES[props.kind])
    return () => row(props, value.value, handleChange, errorMessage.value)
  },
})

const formWith = (row) => (fields) => ({
  setup() {
    const Field = fieldWith(row)
    const submit = useForm({ initialValues: emptyValues(fields) }).handleSubmit(() => {})
    return () =>
      tag(
        submit,
        fields.map((field) => h(Field, { key: field.name, ...field })),
      )
  },
})

export const flat = formWith(plainRow)
export const mixed = formWith(bootstrapRow)

export const collection = (entries, keys, api) => ({
  setup() {
    const Field = fieldWith(plainRow)
    useForm({ initialValues: { items: entries } })
    const { fields, remove } = useFieldArray('items')
    api.removeFirst = () => remove(0)
    const rows = (entry, index) =>
      keys.map((key) => h(Field, { key: entry.key + key, name: `items[${index}].${key}`, kind: 'text' }))
    return () => tag(() => {}, fields.value.flatMap(rows))
  },
})

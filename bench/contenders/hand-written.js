// One component for each field, a shallowRef for each value, and checks written by hand.
import { h, shallowRef } from 'vue'
import { bootstrapRow, plainRow, tag } from '../harness/markup.js'

const create = (value) => ({ value: shallowRef(value), error: shallowRef('') })

function check({ value: { value }, error }) {
  error.value = !value ? 'required' : value.length < 3 ? 'too short' : ''
}

const fieldWith = (row) => ({
  props: ['name', 'field', 'state'],
  setup(props) {
    const { state } = props
    const set = (value) => ((state.value.value = value), check(state))
    return () => row(props.field ?? props, state.value.value, set, state.error.value)
  },
})

const formWith = (row) => (fields) => ({
  setup() {
    const Field = fieldWith(row)
    const states = fields.map(() => create(''))
    const rows = () => fields.map((field, index) => h(Field, { key: field.name, field, state: states[index] }))
    return () => tag(() => states.forEach(check), rows())
  },
})

export const flat = formWith(plainRow)
export const mixed = formWith(bootstrapRow)

export const collection = (entries, keys, api) => ({
  setup() {
    const Field = fieldWith(plainRow)
    const list = shallowRef(entries.map((entry, id) => ({ id, states: keys.map((key) => create(entry[key])) })))
    api.removeFirst = () => (list.value = list.value.slice(1))
    const rows = ({ id, states }, index) =>
      keys.map((key, place) => h(Field, { key: id + key, name: `items[${index}].${key}`, state: states[place] }))
    return () => tag(() => {}, list.value.flatMap(rows))
  },
})

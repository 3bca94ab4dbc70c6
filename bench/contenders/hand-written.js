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
    const set = (value) => ((state.value.value = value), check(state), state.onSet?.(value))
    return () => row(props.field ?? props, state.value.value, set, state.error.value)
  },
})

/** `link` may tie the fields' states to a record. */
export const formWith = (row, link) => (fields, api) => ({
  setup() {
    const Field = fieldWith(row)
    const states = fields.map(() => create(''))
    link?.(fields, states, api)
    const rows = () => fields.map((field, index) => h(Field, { key: field.name, field, state: states[index] }))
    return () => tag(() => states.forEach(check), rows())
  },
})

export const flat = formWith(plainRow)
export const mixed = formWith(bootstrapRow)

export const choice = (choices) => ({
  setup() {
    const chosen = shallowRef('')
    const onChange = (event) => (chosen.value = event.target.value)
    const option = (value) => h('option', { key: value, value, selected: value === chosen.value }, value)
    const select = () => h('select', { id: 'f0', name: 'f0', onChange }, ['', ...choices].map(option))
    return () => tag(() => {}, [h('label', { for: 'f0' }, 'f0'), select()])
  },
})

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

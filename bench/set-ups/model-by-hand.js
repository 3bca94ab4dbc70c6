// As a `v-model` does, each edit writes a new record, and the fields follow the record.
import { watch } from 'vue'
import { formWith } from '../contenders/hand-written.js'
import { plainRow } from '../harness/markup.js'

export const flat = formWith(plainRow, (fields, states, { record }) => {
  let written
  fields.forEach(({ name }, index) => {
    states[index].onSet = (value) => (record.value = written = { ...record.value, [name]: value })
  })
  const follow = (next) => {
    if (next !== written) fields.forEach(({ name }, index) => (states[index].value.value = next[name]))
  }
  watch(record, follow, { immediate: true })
})

// A new record fills the fields that still hold the old one's value.
import { watch } from 'vue'
import { formWith } from '../contenders/hand-written.js'
import { plainRow } from '../harness/markup.js'

export const flat = formWith(plainRow, (fields, states, { record }) => {
  const merge = (next, previous) =>
    fields.forEach(({ name }, index) => {
      const { value } = states[index]
      if (!previous || value.value === previous[name]) value.value = next[name]
    })
  watch(record, merge, { immediate: true })
})

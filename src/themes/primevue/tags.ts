import Chip from 'primevue/chip'
import { h } from 'vue'
import { Cross } from '../library/icons.js'
import { tagBox } from '../library/tag-box.js'

/** AutoComplete would keep half a tag to itself, where a submit could not take it in. */
export const Tags = tagBox('fb-p-input fb-p-tags', (content, remove) =>
  h(Chip, () => [content, h('button', remove, [h(Cross, { class: 'fb-p-icon' })])]),
)

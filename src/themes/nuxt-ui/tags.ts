import UBadge from '@nuxt/ui/components/Badge.vue'
import { h } from 'vue'
import { Cross } from '../library/icons.js'
import { tagBox } from '../library/tag-box.js'

/** UInputTags would keep half a tag to itself, where a submit could not take it in. */
export const Tags = tagBox('fb-nu-input fb-nu-tags', (content, remove) =>
  h(UBadge, { color: 'neutral', variant: 'subtle', class: 'fb-nu-icons' }, () => [
    content,
    h('button', remove, [h(Cross)]),
  ]),
)

import { ElIcon, ElTag } from 'element-plus'
import { h } from 'vue'
import { Cross } from '../library/icons.js'
import { tagBox } from '../library/tag-box.js'

/** ElInputTag would keep half a tag to itself, where a submit could not take it in. */
export const Tags = tagBox('fb-el-input fb-el-tags', (content, remove) =>
  h(ElTag, { type: 'info', disableTransitions: true }, () => [
    content,
    h('button', remove, [h(ElIcon, () => h(Cross))]),
  ]),
)

import { ElIcon, ElTag } from 'element-plus'
import { h, mergeProps, type VNode } from 'vue'
import { FormBlock, type TagsVars, type Vars } from '../../index.js'
import { hiddenInputs, widget } from '../library/blocks.js'
import { suggestionList, suggestionsId } from '../library/suggestions.js'
import { Cross } from './icons.js'

/** Tags before a native box. ElInputTag would keep half a tag to itself, where a submit could not take it in. */
export const Tags = widget(({ view, control: { class: classes, style, ...control }, ...props }) => {
  const vars = props.vars as Vars & TagsVars

  function tag(label: string): VNode {
    const button = {
      type: 'button',
      class: 'fb-el-tag-remove',
      disabled: vars.disabled,
      'aria-label': vars.nameOfRemove(label),
      'data-name': vars.fullName,
      // Leaving the box would make a tag of its text, and move this button from under the pointer.
      onMousedown: (event: Event) => event.preventDefault(),
      onClick() {
        view.focus()
        vars.removeTag(label)
      },
    }
    return h(ElTag, { key: label, type: 'info', disableTransitions: true }, () => [
      h('bdi', [h(FormBlock, { view, name: 'tags_chip', vars: { item: { label, data: label } } })]),
      h('button', button, [h(ElIcon, () => h(Cross))]),
    ])
  }

  return h('div', { class: ['fb-el-input fb-el-tags', classes], style }, [
    vars.tags.map(tag),
    hiddenInputs({ vars }, vars.tags),
    h('input', mergeProps({ list: suggestionsId(vars) }, control)),
    suggestionList(vars),
  ])
})

import { h, mergeProps, type Component, type VNode } from 'vue'
import { FormBlock, type Control, type TagsVars, type Vars } from '../../index.js'
import { hiddenInputs, widget } from './blocks.js'
import { suggestionList, suggestionsId } from './suggestions.js'

/** A library's chips before a native box. `chip` gets a tag's content, and the attributes of the button that removes it. */
export const tagBox = (boxClass: string, chip: (content: VNode, remove: Control) => VNode): Component =>
  widget(({ view, control: { class: classes, style, ...control }, ...props }) => {
    const vars = props.vars as Vars & TagsVars

    function tag(label: string): VNode {
      const remove = {
        type: 'button',
        class: 'fb-ui-icon-button',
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
      return chip(h('bdi', [h(FormBlock, { view, name: 'tags_chip', vars: { item: { label, data: label } } })]), remove)
    }

    return h('div', { class: ['fb-ui-tags', boxClass, classes], style }, [
      vars.tags.map(tag),
      hiddenInputs({ vars }, vars.tags),
      h('input', mergeProps({ list: suggestionsId(vars) }, control)),
      suggestionList(vars),
    ])
  })

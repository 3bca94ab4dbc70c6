import { h, type VNode } from 'vue'
import { drawPart, type InlineBlock } from '../../blocks/frame.js'
import { automaticChild, unplacedChildren } from '../../blocks/unplaced.js'
import type { ChoiceGroupView, ChoiceView } from '../../fields/choice/choice-views.js'
import { present, under } from '../markup.js'

type Choices = readonly (ChoiceView | ChoiceGroupView)[]

const options = (choices: Choices, preferred?: boolean): VNode[] =>
  choices.map((choice) =>
    choice.choices
      ? h('optgroup', { label: choice.label }, options(choice.choices, preferred))
      : h('option', { ...choice.attr, value: choice.value, selected: choice.selected && !preferred }, choice.label),
  )

const OPTION = automaticChild((view, scope) =>
  h('div', { class: 'form-option' }, present(drawPart(view, 'widget', scope), drawPart(view, 'label', scope))),
)

export const choiceBlocks: Record<string, InlineBlock> = {
  choice_widget: (frame) => frame.handOn(frame.vars.expanded ? 'choice_widget_expanded' : 'choice_widget_collapsed'),
  choice_widget_expanded: (frame) =>
    h('div', under({ class: 'form-options' }, frame.control), unplacedChildren(frame, OPTION)),
  choice_widget_collapsed({ control, vars }) {
    const { placeholder } = vars
    const preferred = vars.preferredChoices as Choices
    return h('select', control, [
      ...present(
        typeof placeholder === 'string' &&
          h('option', { key: '', value: '', selected: !vars.hasSelection }, placeholder),
      ),
      ...options(preferred, true),
      ...present(preferred.length > 0 && h('option', { key: '-', disabled: true }, '──────────')),
      ...options(vars.choices as Choices),
    ])
  },
}

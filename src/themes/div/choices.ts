import { h, type VNode } from 'vue'
import { drawPart, type InlineBlock } from '../../blocks/frame.js'
import { automaticChild, unplacedChildren, type Automatic } from '../../blocks/unplaced.js'
import type { ChoiceGroupView, ChoiceView } from '../../type/choice-view.js'
import type { Look } from '../look.js'
import { present } from '../markup.js'
import { checkClasses, isInline, isSwitch } from './checks.js'
import { wrapperOf } from './naming.js'

type Choices = readonly (ChoiceView | ChoiceGroupView)[]

const options = (choices: Choices, preferred?: boolean): VNode[] =>
  choices.map((choice) =>
    choice.choices
      ? h('optgroup', { label: choice.label }, options(choice.choices, preferred))
      : h('option', { ...choice.attr, value: choice.value, selected: choice.selected && !preferred }, choice.label),
  )

export const select: InlineBlock = ({ control, vars }) => {
  const { placeholder } = vars
  const preferred = vars.preferredChoices as Choices
  return h('select', control, [
    ...present(
      typeof placeholder === 'string' && h('option', { key: '', value: '', selected: !vars.hasSelection }, placeholder),
    ),
    ...options(preferred, true),
    ...present(preferred.length > 0 && h('option', { key: '-', disabled: true }, '──────────')),
    ...options(vars.choices as Choices),
  ])
}

const AS_SWITCH = { attr: { role: 'switch' } }

export function expandedChoice(look: Look): InlineBlock {
  const choice = (inline: boolean, switched: boolean): Automatic =>
    automaticChild((view, scope) =>
      h(
        'div',
        { class: checkClasses(look, inline, switched) },
        present(
          drawPart(view, 'widget', scope, undefined, switched ? AS_SWITCH : undefined),
          drawPart(view, 'label', scope),
        ),
      ),
    )
  const variants = [false, true].map((inline) => [choice(inline, false), choice(inline, true)])
  return (frame) => {
    const { vars } = frame
    // A radio cannot be a switch.
    const variant = variants[+isInline(vars)][+(!!vars.multiple && isSwitch(vars))]
    return h('div', wrapperOf(frame, { class: look('choices') }), unplacedChildren(frame, variant))
  }
}

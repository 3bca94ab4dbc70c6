import { say } from '../../locale/message.js'
import { flowMessages } from '../../locale/messages/flow.js'
import { defineType } from '../../type/define-type.js'
import type { OptionContext } from '../../type/options.js'
import type { Type } from '../../type/type.js'
import type { View } from '../../type/view.js'
import { ButtonType } from '../button.js'
import { SubmitType } from '../submit.js'
import { movesOf } from './has-steps.js'
import { positionOf, type Position } from './position.js'

interface Button {
  parent: Type
  isShown(position: Position): boolean
  onClick(flow: View, event?: MouseEvent): unknown
  vars?(flow: View): object
}

/** The buttons are fields of the flow, so that every theme draws them as it draws any button. */
function flowButton(action: 'back' | 'next' | 'finish', { parent, isShown, onClick, vars }: Button): Type {
  return defineType({
    name: `flow_${action}`,
    parent,
    options: {
      priority: -100,
      when: ({ parent }: OptionContext) => !parent.vars.readonly && isShown(positionOf(parent)),
    },
    vars(view) {
      const flow = view.parent!
      const label = flow.options[`${action}Label`] as string | undefined
      return { label: view.translate(label ?? say(flowMessages, action)), ...vars?.(flow) }
    },
    // It has no name, as a server expects no such field.
    control: ({ name, ...control }, view, { busy }) => ({
      ...control,
      'aria-busy': busy || undefined,
      onClick: (event?: MouseEvent) => onClick(view.parent!, event),
    }),
  })
}

/** The second click of a double click would land on the button of a step that the user has not seen. */
const isSecondClick = (event?: MouseEvent): boolean => (event?.detail ?? 0) > 1

export const flowButtons = (): Record<string, Type> => ({
  backButton: flowButton('back', {
    parent: ButtonType,
    isShown: ({ isFirst }) => !isFirst.value,
    onClick: (flow) => movesOf(flow).back(),
  }),
  nextButton: flowButton('next', {
    parent: SubmitType,
    isShown: ({ isLast }) => !isLast.value,
    // Inside a larger form it disowns the tag, or Enter in a field outside the flow would press it.
    vars: (flow) => ({ busy: movesOf(flow).isChecking, attr: flow.parent ? { form: '' } : {} }),
    onClick(flow, event) {
      event?.preventDefault()
      return isSecondClick(event) || movesOf(flow).next()
    },
  }),
  finishButton: flowButton('finish', {
    parent: SubmitType,
    isShown: ({ isLast }) => isLast.value,
    onClick: (_, event) => isSecondClick(event) && event!.preventDefault(),
  }),
})

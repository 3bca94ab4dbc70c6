// What the blocks of a flow and of tabs both draw.
import { defineComponent, h, type Component, type VNode, type VNodeChild } from 'vue'
import type { BlockProps } from '../../components/block-props.js'
import { FormBlock } from '../../components/form-block.js'
import { FormTheme } from '../../components/form-theme.js'
import { FormRow } from '../../components/parts.js'
import { useLook, type ThemeLook } from '../../components/use-look.js'
import { humanize } from '../../locale/humanize.js'
import { say } from '../../locale/message.js'
import { flowMessages } from '../../locale/messages/flow.js'
import type { View } from '../../type/view.js'

/** A step needs a name also when it has no label. */
export const nameOf = (step: View): string => step.vars.label || step.translate(humanize(`${step.key}`))

/** It follows the name of a step that has errors. */
function errorMark(step: View, look: ThemeLook): VNodeChild {
  if (step.valid) return null
  const label = step.translate(say(flowMessages, 'hasErrors'))
  return [' ', h('span', { class: look('error-mark'), role: 'img', 'aria-label': label }, '!')]
}

/** The block of a step's name and its mark. */
export const nameBlock = (content: (view: View, step: View) => VNodeChild): Component =>
  defineComponent({
    name: 'FormStepName',
    props: ['view', 'vars'],
    setup(props: BlockProps) {
      const look = useLook()
      return (): VNodeChild => {
        const step = props.vars.step as View
        return [content(props.view, step), errorMark(step, look)]
      }
    },
  })

/** The rows of some children, unless they are placed by hand, in the wrapper that the theme's rows need. */
export const rowsOf = (view: View, only: View[]): VNode | null =>
  only.length ? h(FormBlock, { view, name: 'form_rest', vars: { only } }) : null

/** A step's row, without the label that its heading or its tab shows already. */
export const unlabelledRow = (step: View): VNode =>
  h(FormTheme, null, {
    default: () => rowsOf(step.parent!, [step]),
    [`${step.vars.blockPrefixes.at(-1)}_row`]: () => h(FormRow, { view: step, vars: { label: false } }),
  })

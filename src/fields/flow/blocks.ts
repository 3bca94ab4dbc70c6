import { defineComponent, h, type Component, type VNodeChild } from 'vue'
import type { BlockProps, WidgetProps } from '../../components/block-props.js'
import { FormBlock } from '../../components/form-block.js'
import { useLook } from '../../components/use-look.js'
import { say } from '../../locale/message.js'
import { flowMessages } from '../../locale/messages/flow.js'
import type { View } from '../../type/view.js'
import { nameBlock, nameOf, unlabelledRow } from './step-parts.js'
import { steppedWidget } from './stepped-widget.js'
import { useFlow } from './use-flow.js'

/** The names of the steps. Those that were passed lead back. */
const StepNames = defineComponent({
  name: 'FormStepNames',
  props: ['view'],
  setup(props: BlockProps) {
    const look = useLook()
    return (): VNodeChild => {
      const { view } = props
      const { steps, current, goTo } = useFlow(view)
      const place = steps.value.indexOf(current.value)
      const items = steps.value.map((step, index) => {
        const { key } = step
        const name = [h(FormBlock, { view, name: 'flow_name', vars: { step } })]
        const link = { type: 'button', class: look('step-link'), onClick: () => goTo(`${key}`) }
        const classes = [look('step'), index <= place && look('reached-step'), index === place && look('current-step')]
        const own = { key, class: classes, 'aria-current': index === place ? 'step' : undefined }
        return h('li', own, index < place ? [h('button', link, name)] : name)
      })
      return h('ol', { class: look('steps'), 'aria-label': view.translate(say(flowMessages, 'steps')) }, items)
    }
  },
})

/** One step: its number, its heading and its row. */
const Step = defineComponent({
  name: 'FormStep',
  props: ['view', 'vars'],
  setup(props: BlockProps) {
    const look = useLook()
    return (): VNodeChild => {
      const { view, vars } = props
      const step = vars.step as View
      const steps = useFlow(view).steps.value
      const count = say(flowMessages, 'stepOf', { number: steps.indexOf(step) + 1, total: steps.length })
      const id = `${step.vars.id}-count`
      return [
        h('p', { id, class: look('step-count') }, view.translate(count)),
        h(`h${vars.headingLevel}`, { class: look('step-title'), tabindex: -1, 'aria-describedby': id }, nameOf(step)),
        unlabelledRow(step),
      ]
    }
  },
})

export function flowBlocks(): Record<string, Component> {
  const Stepped = steppedWidget({
    names: 'flow_steps',
    panel: (step) => [{}, h(FormBlock, { view: step.parent!, name: 'flow_step', vars: { step } })],
  })
  /** A reader has nothing to fill in, and so gets all the steps at once, from the block of any sub-form. */
  const steppedOr =
    (name: string) =>
    ({ view, vars, control }: WidgetProps): VNodeChild =>
      vars.readonly ? h(FormBlock, { view, name }) : h(Stepped, { view, vars, control })
  return {
    flow_widget: steppedOr('form_widget_compound'),
    flow_rest: steppedOr('form_rest'),
    flow_steps: StepNames,
    flow_name: nameBlock((_, step) => nameOf(step)),
    flow_step: Step,
  }
}

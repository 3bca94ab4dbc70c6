import { ElStep, ElSteps } from 'element-plus'
import { h, type FunctionalComponent, type VNode } from 'vue'
import { FormBlock, useFlow, type BlockProps, type View } from '../../index.js'

/** The steps that were passed lead back. */
export const Steps: FunctionalComponent<BlockProps> = ({ view }) => {
  const { steps, current, goTo } = useFlow(view)
  const place = steps.value.indexOf(current.value)

  function item(step: View, index: number): VNode {
    const name = h(FormBlock, { view, name: 'flow_name', vars: { step } })
    const link = { type: 'button', class: 'fb-el-step-link', onClick: () => goTo(`${step.key}`) }
    return h(
      ElStep,
      {
        key: step.key,
        status: step.valid ? '' : 'error',
        role: 'listitem',
        'aria-current': index === place ? 'step' : undefined,
      },
      { title: () => (index < place ? h('button', link, [name]) : name) },
    )
  }

  return h(ElSteps, { class: 'fb-el-steps', role: 'list', active: place, alignCenter: true }, () =>
    steps.value.map(item),
  )
}
Steps.props = ['view']

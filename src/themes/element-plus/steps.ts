import { ElStep, ElSteps } from 'element-plus'
import { h, type FunctionalComponent, type VNode } from 'vue'
import type { BlockProps } from '../../index.js'
import { stepsOf, type Step } from '../library/steps.js'

function item({ key, valid, isPassed, isCurrent, name, open }: Step): VNode {
  const link = (): VNode => h('button', { type: 'button', class: 'fb-el-step-link', onClick: open }, [name()])
  return h(
    ElStep,
    { key, status: valid ? '' : 'error', role: 'listitem', 'aria-current': isCurrent ? 'step' : undefined },
    { title: isPassed ? link : name },
  )
}

export const Steps: FunctionalComponent<BlockProps> = ({ view }) => {
  const { steps, current } = stepsOf(view)
  const own = { class: 'fb-el-steps', role: 'list', active: current.number - 1, alignCenter: true }
  return h(ElSteps, own, () => steps.map(item))
}
Steps.props = ['view']

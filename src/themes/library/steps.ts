import { h, type VNode } from 'vue'
import { FormBlock, useFlow, type View } from '../../index.js'

export interface Step {
  key: string
  /** From 1. */
  number: number
  valid: boolean
  /** Such a step leads back. */
  isPassed: boolean
  isCurrent: boolean
  /** Ties a tab to its panel, which the form draws. */
  tabAttr: { id: string; 'aria-controls': string }
  name(): VNode
  open(): unknown
}

interface Steps {
  steps: Step[]
  current: Step
}

function stepsNamedBy(block: string, view: View): Steps {
  const flow = useFlow(view)
  const place = flow.steps.value.indexOf(flow.current.value)
  const steps = flow.steps.value.map((step, index) => ({
    key: `${step.key}`,
    number: index + 1,
    valid: step.valid,
    isPassed: index < place,
    isCurrent: index === place,
    tabAttr: { id: `${step.vars.id}-tab`, 'aria-controls': `${step.vars.id}-panel` },
    name: () => h(FormBlock, { view, name: block, vars: { step } }),
    open: () => index !== place && flow.goTo(`${step.key}`),
  }))
  return { steps, current: steps[place] }
}

/** What a library's stepper shows of a flow. */
export const stepsOf = (view: View): Steps => stepsNamedBy('flow_name', view)

export const tabsOf = (view: View): Steps => stepsNamedBy('tabs_name', view)

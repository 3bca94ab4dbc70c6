import { h, type FunctionalComponent, type VNode } from 'vue'
import { VDivider } from 'vuetify/components/VDivider'
import { VStepper, VStepperHeader, VStepperItem } from 'vuetify/components/VStepper'
import { VTab, VTabs } from 'vuetify/components/VTabs'
import type { BlockProps } from '../../index.js'
import { stepsOf, tabsOf, type Step } from '../library/steps.js'

function item({ key, number, valid, isPassed, isCurrent, name }: Step): VNode[] {
  const own = { key, value: number, color: 'primary', complete: isPassed, editable: isPassed, error: !valid }
  return [
    ...(number > 1 ? [h(VDivider, { key: `before ${key}`, 'aria-hidden': true })] : []),
    h(VStepperItem, { ...own, 'aria-current': isCurrent ? 'step' : undefined }, { title: name }),
  ]
}

export const Stepper: FunctionalComponent<BlockProps> = ({ view }) => {
  const { steps, current } = stepsOf(view)
  const own = {
    class: 'fb-v-stepper',
    flat: true,
    bgColor: 'transparent',
    modelValue: current.number,
    'onUpdate:modelValue': (number: unknown) => steps.find((step) => step.number === number && step.isPassed)?.open(),
  }
  return h(VStepper, own, () => h(VStepperHeader, () => steps.flatMap(item)))
}
Stepper.props = ['view']

export const Tabs: FunctionalComponent<BlockProps> = ({ view, vars }) => {
  const { steps, current } = tabsOf(view)
  const own = {
    color: 'primary',
    // A server does not know the width of the screen.
    mobile: false,
    'aria-label': vars.label || undefined,
    modelValue: current.key,
    'onUpdate:modelValue': (key: unknown) => steps.find((step) => step.key === key)?.open(),
  }
  return h(VTabs, own, () => steps.map(({ key, tabAttr, name }) => h(VTab, { key, value: key, ...tabAttr }, name)))
}
Tabs.props = ['view', 'vars']

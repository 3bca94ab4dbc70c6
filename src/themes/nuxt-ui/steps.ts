import UStepper from '@nuxt/ui/components/Stepper.vue'
import UTabs from '@nuxt/ui/components/Tabs.vue'
import { h, type FunctionalComponent, type VNode } from 'vue'
import type { BlockProps } from '../../index.js'
import { stepsOf, tabsOf, type Step } from '../library/steps.js'

interface ItemSlot {
  item: { step: Step }
}

const openerOf = (steps: Step[]) => (key: string) => steps.find((step) => step.key === key)?.open()

export const Steps: FunctionalComponent<BlockProps> = ({ view }) => {
  const { steps, current } = stepsOf(view)
  const own = {
    class: 'fb-nu-steps',
    size: 'sm',
    items: steps.map((step) => ({ value: step.key, disabled: step.number > current.number, step })),
    modelValue: current.key,
    'onUpdate:modelValue': openerOf(steps),
  }
  // Each button points to a description, so there must be one.
  return h(UStepper, own, { title: ({ item }: ItemSlot) => item.step.name(), description: () => '' })
}
Steps.props = ['view']

/** UTabs gives its buttons ids of its own. So the form's goes on the text, which names the panel and hands the focus on. */
const tabText = ({ item: { step } }: ItemSlot): VNode =>
  h('span', { id: step.tabAttr.id, onFocus: ({ target }) => (target as Element).closest('button')?.focus() }, [
    step.name(),
  ])

export const Tabs: FunctionalComponent<BlockProps> = ({ view }) => {
  const { steps, current } = tabsOf(view)
  const own = {
    class: 'fb-nu-tabs',
    variant: 'link',
    content: false,
    items: steps.map((step) => ({ value: step.key, step })),
    modelValue: current.key,
    'onUpdate:modelValue': openerOf(steps),
  }
  return h(UTabs, own, { default: tabText })
}
Tabs.props = ['view']

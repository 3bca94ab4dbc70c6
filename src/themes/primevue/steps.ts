import Step from 'primevue/step'
import StepList from 'primevue/steplist'
import Stepper from 'primevue/stepper'
import Tab from 'primevue/tab'
import TabList from 'primevue/tablist'
import PrimeTabs from 'primevue/tabs'
import { h, type FunctionalComponent, type VNode } from 'vue'
import { FormBlock, useFlow, type BlockProps, type View } from '../../index.js'

/** PrimeVue makes tabs of steps, for panels that are not drawn here. So they are a list of buttons. */
const AS_ITEM = { root: { role: 'listitem' }, header: { role: undefined, 'aria-controls': undefined } }

/** The steps that were passed lead back. */
export const Steps: FunctionalComponent<BlockProps> = ({ view }) => {
  const { steps, current, goTo } = useFlow(view)
  const place = steps.value.indexOf(current.value)
  const item = (step: View, index: number): VNode =>
    h(Step, { key: step.key, value: index + 1, disabled: index > place, pt: AS_ITEM }, () =>
      h(FormBlock, { view, name: 'flow_name', vars: { step } }),
    )
  const own = {
    class: 'fb-p-steps',
    role: undefined,
    value: place + 1,
    'onUpdate:value': (number: unknown) => goTo(`${steps.value[Number(number) - 1].key}`),
  }
  return h(Stepper, own, () => h(StepList, { role: 'list' }, () => steps.value.map(item)))
}
Steps.props = ['view']

export const Tabs: FunctionalComponent<BlockProps> = ({ view, vars }) => {
  const { steps, current, goTo } = useFlow(view)
  const tab = (step: View): VNode =>
    h(
      Tab,
      { key: step.key, value: `${step.key}`, id: `${step.vars.id}-tab`, 'aria-controls': `${step.vars.id}-panel` },
      () => h(FormBlock, { view, name: 'tabs_name', vars: { step } }),
    )
  const own = { value: `${current.value.key}`, selectOnFocus: true, 'onUpdate:value': (key: unknown) => goTo(`${key}`) }
  const pt = { tabList: { 'aria-label': vars.label || undefined } }
  return h(PrimeTabs, own, () => h(TabList, { pt }, () => steps.value.map(tab)))
}
Tabs.props = ['view', 'vars']

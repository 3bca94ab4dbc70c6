import Step from 'primevue/step'
import StepList from 'primevue/steplist'
import Stepper from 'primevue/stepper'
import Tab from 'primevue/tab'
import TabList from 'primevue/tablist'
import PrimeTabs from 'primevue/tabs'
import { h, type FunctionalComponent } from 'vue'
import type { BlockProps } from '../../index.js'
import { stepsOf, tabsOf } from '../library/steps.js'

/** PrimeVue makes tabs of steps, for panels that are not drawn here. So they are a list of buttons. */
const AS_ITEM = { root: { role: 'listitem' }, header: { role: undefined, 'aria-controls': undefined } }

export const Steps: FunctionalComponent<BlockProps> = ({ view }) => {
  const { steps, current } = stepsOf(view)
  const own = {
    class: 'fb-p-steps',
    role: undefined,
    value: current.number,
    'onUpdate:value': (number: unknown) => steps[Number(number) - 1].open(),
  }
  const items = (): unknown =>
    steps.map(({ key, number, name }) =>
      h(Step, { key, value: number, disabled: number > current.number, pt: AS_ITEM }, name),
    )
  return h(Stepper, own, () => h(StepList, { role: 'list' }, items))
}
Steps.props = ['view']

export const Tabs: FunctionalComponent<BlockProps> = ({ view, vars }) => {
  const { steps, current } = tabsOf(view)
  const own = {
    value: current.key,
    selectOnFocus: true,
    'onUpdate:value': (key: unknown) => steps.find((step) => step.key === key)?.open(),
  }
  const tabs = (): unknown => steps.map(({ key, tabAttr, name }) => h(Tab, { key, value: key, ...tabAttr }, name))
  return h(PrimeTabs, own, () => h(TabList, { pt: { tabList: { 'aria-label': vars.label || undefined } } }, tabs))
}
Tabs.props = ['view', 'vars']

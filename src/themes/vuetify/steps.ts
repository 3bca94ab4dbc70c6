import { h, type FunctionalComponent, type VNode } from 'vue'
import { VDivider } from 'vuetify/components/VDivider'
import { VStepper, VStepperHeader, VStepperItem } from 'vuetify/components/VStepper'
import { VTab, VTabs } from 'vuetify/components/VTabs'
import { FormBlock, useFlow, type BlockProps, type View } from '../../index.js'

const nameOf = (view: View, name: string, step: View) => (): VNode => h(FormBlock, { view, name, vars: { step } })

/** The steps that were passed lead back. */
export const Stepper: FunctionalComponent<BlockProps> = ({ view }) => {
  const { steps, current, goTo } = useFlow(view)
  const place = steps.value.indexOf(current.value)
  const item = (step: View, index: number): VNode[] => [
    ...(index ? [h(VDivider, { key: `before ${step.key}`, 'aria-hidden': true })] : []),
    h(
      VStepperItem,
      {
        key: step.key,
        value: index + 1,
        color: 'primary',
        complete: index < place,
        editable: index < place,
        error: !step.valid,
        'aria-current': index === place ? 'step' : undefined,
      },
      { title: nameOf(view, 'flow_name', step) },
    ),
  ]
  const onUpdate = (number: unknown): unknown =>
    Number(number) <= place && goTo(`${steps.value[Number(number) - 1].key}`)
  return h(
    VStepper,
    {
      class: 'fb-v-stepper',
      flat: true,
      bgColor: 'transparent',
      modelValue: place + 1,
      'onUpdate:modelValue': onUpdate,
    },
    () => h(VStepperHeader, () => steps.value.flatMap(item)),
  )
}
Stepper.props = ['view']

export const Tabs: FunctionalComponent<BlockProps> = ({ view, vars }) => {
  const { steps, current, goTo } = useFlow(view)
  const tab = (step: View): VNode =>
    h(
      VTab,
      { key: step.key, value: step.key, id: `${step.vars.id}-tab`, 'aria-controls': `${step.vars.id}-panel` },
      nameOf(view, 'tabs_name', step),
    )
  const own = {
    color: 'primary',
    // A server does not know the width of the screen.
    mobile: false,
    'aria-label': vars.label || undefined,
    modelValue: current.value.key,
    'onUpdate:modelValue': (key: unknown) => key !== current.value.key && goTo(`${key}`),
  }
  return h(VTabs, own, () => steps.value.map(tab))
}
Tabs.props = ['view', 'vars']

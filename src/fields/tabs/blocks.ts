import { defineComponent, h, type Component, type VNodeChild } from 'vue'
import type { BlockProps } from '../../components/block-props.js'
import { FormBlock } from '../../components/form-block.js'
import { useLook } from '../../components/use-look.js'
import type { View } from '../../type/view.js'
import { tabIdOf } from '../flow/focus-step.js'
import { nameBlock, nameOf, unlabelledRow } from '../flow/step-parts.js'
import { steppedWidget } from '../flow/stepped-widget.js'
import { useFlow } from '../flow/use-flow.js'
import { placeAfterKey } from './keys.js'

const panelIdOf = (step: View): string => `${step.vars.id}-panel`

const TabList = defineComponent({
  name: 'FormTabList',
  props: ['view', 'vars'],
  setup(props: BlockProps) {
    const look = useLook()
    return (): VNodeChild => {
      const { view, vars } = props
      const { steps, current, goTo } = useFlow(view)
      const tabs = steps.value.map((step, place) => {
        const isOpen = step === current.value
        const own = {
          key: step.key,
          id: tabIdOf(step),
          type: 'button',
          role: 'tab',
          class: [look('tab'), isOpen && look('active-tab')],
          tabindex: isOpen ? 0 : -1,
          'aria-selected': isOpen,
          'aria-controls': panelIdOf(step),
          onClick: () => goTo(`${step.key}`),
          onKeydown(event: KeyboardEvent) {
            const to = placeAfterKey(event, place, steps.value.length)
            if (to === undefined) return
            event.preventDefault()
            goTo(`${steps.value[to].key}`)
          },
        }
        return h('button', own, [h(FormBlock, { view, name: 'tabs_name', vars: { step } })])
      })
      return h('div', { role: 'tablist', class: look('tabs'), 'aria-label': vars.label || undefined }, tabs)
    }
  },
})

const hasControl = (step: View): boolean => [...step].some(({ vars }) => !vars.readonly && !vars.disabled)

export function tabsBlocks(): Record<string, Component> {
  const Stepped = steppedWidget({
    names: 'tabs_list',
    panel: (step, look) => [
      {
        id: panelIdOf(step),
        role: 'tabpanel',
        class: look('tab-panel'),
        'aria-labelledby': tabIdOf(step),
        // Tab would otherwise pass over a panel that has nothing to focus.
        tabindex: hasControl(step) ? undefined : 0,
      },
      unlabelledRow(step),
    ],
  })
  return {
    tabs_widget: Stepped,
    tabs_rest: Stepped,
    tabs_list: TabList,
    tabs_name: nameBlock((view, step) => h(FormBlock, { view, name: 'tabs_tab', vars: { step } })),
    tabs_tab: ({ vars }: BlockProps) => nameOf(vars.step as View),
  }
}

import { defineComponent, h, nextTick, shallowRef, watch, type Component, type VNode, type VNodeChild } from 'vue'
import type { Control } from '../../components/block-props.js'
import { FormBlock } from '../../components/form-block.js'
import { useLook, type ThemeLook } from '../../components/use-look.js'
import type { Attributes } from '../../type/options.js'
import type { Vars, View } from '../../type/view.js'
import { focusStep, notePanel } from './focus-step.js'
import { childrenOf, isStep, positionOf } from './position.js'
import { nameOf, rowsOf } from './step-parts.js'

/** How a flow differs from tabs on the page. */
interface Design {
  /** The block that draws the steps' names. */
  names: string
  /** The attributes and the content of the element that holds a step. */
  panel(step: View, look: ThemeLook): [Attributes, VNode]
}

interface Props {
  view: View
  vars: Vars
  control?: Control
}

const focusedAround = (element: Element): Element | null => (element.getRootNode() as Document).activeElement

/** A step may close under the focus with no move, as when it is skipped or the form is reset. */
async function rescueFocus(wrapper: Element | undefined, step: View): Promise<void> {
  const focused = wrapper && focusedAround(wrapper)
  if (!focused || !wrapper.contains(focused)) return
  await nextTick()
  const now = focusedAround(wrapper)
  if (!now || now === wrapper.ownerDocument.body || now.closest('[hidden]')) focusStep(step)
}

/** A sub-form is a named group, unless its row is a fieldset. */
function wrapperOf({ view, vars, control }: Props): Attributes {
  if (!view.parent || vars.grouped) return { ...control }
  const notes = [control?.['aria-describedby'], vars.help && `${vars.id}_help`, vars.errors[0] && `${vars.id}_errors`]
  const description = notes.filter(Boolean).join(' ') || undefined
  return { role: 'group', 'aria-label': nameOf(view), ...control, 'aria-describedby': description }
}

/** Outside a `FormRoot`, a whole form keeps its id, and its widget has to draw its errors and its token. */
const extrasOf = ({ view, control }: Props): VNode | null =>
  !view.parent && control?.id ? h(FormBlock, { view, name: 'form_widget_compound', vars: { id: '', only: [] } }) : null

/**
 * Draws the steps' names and the open step, among the fields that show on all. The other steps stay on the page,
 * hidden, so that a control keeps what only it holds: a chosen file, half a date, an editor's history.
 */
export const steppedWidget = ({ names, panel }: Design): Component =>
  defineComponent({
    name: 'FormSteps',
    props: ['view', 'vars', 'control'],
    setup(props: Props) {
      const look = useLook()
      const wrapper = shallowRef<Element>()
      watch(
        () => positionOf(props.view).current.value,
        (step) => rescueFocus(wrapper.value, step),
      )

      function drawStep(step: View, isOpen: boolean): VNode {
        const [attributes, content] = panel(step, look)
        const ref = (element: unknown): void => notePanel(step, element as HTMLElement | null)
        return h('div', { ...attributes, key: step.key, hidden: !isOpen, ref }, [content])
      }

      return (): VNodeChild => {
        const { view } = props
        const { steps, current } = positionOf(view)
        const children = childrenOf(view)
        const above = children.slice(0, Math.max(children.findIndex(isStep), 0))
        const below = children.slice(above.length).filter((child) => !isStep(child))
        return h('div', { ...wrapperOf(props), ref: wrapper }, [
          extrasOf(props),
          rowsOf(view, above),
          steps.value.length ? h(FormBlock, { view, name: names }) : null,
          steps.value.map((step) => drawStep(step, step === current.value)),
          rowsOf(view, below),
        ])
      }
    },
  })

import { cloneVNode, defineComponent, type VNode } from 'vue'
import { slotContent } from '../blocks/block-host.js'
import { withExtras } from '../blocks/form-extras.js'
import { drawPart, frameFor } from '../blocks/frame.js'
import { unplaced, type Automatic } from '../blocks/unplaced.js'
import type { Theme } from '../type/theme.js'
import { Signal, type ViewNode } from '../view/index.js'
import { currentInstance } from '../vue/internals.js'
import { passedBy } from './call-site.js'
import { isView, useContext } from './context.js'
import { diagnoseTag } from './diagnose.js'
import { provideScope } from './form-theme.js'
import type { RootComponent } from './public-types.js'

const WHOLE: Automatic = {
  isPlaced: () => false,
  draw: (root, scope) => drawPart(root, 'widget', scope),
}

const REST: Automatic = {
  isPlaced: (root, scope) => scope.facts.page.covers(root),
  draw: (root, scope) => drawPart(root, root.isLeaf || root.plan.entry ? 'widget' : 'rest', scope),
}

interface Props {
  form: ViewNode
  themes?: Theme[]
  renderRest: boolean
}

/**
 * The `<form>`. With no default slot, the whole form; with one, that content and then the rest.
 * @example
 * <FormRoot :form>
 *   <template #_task_title_widget="{ control }"><input v-bind="control" class="huge" /></template>
 * </FormRoot>
 */
export const FormRoot: RootComponent = defineComponent({
  name: 'FormRoot',
  inheritAttrs: false,
  props: { form: null, themes: null, renderRest: { type: Boolean, default: true } },
  setup(props: Props, { attrs, slots }) {
    const context = useContext(() => props.form)
    const update = provideScope(context, slots, 'FormRoot')
    if (process.env.NODE_ENV !== 'production') diagnoseTag(props, attrs, context)
    const instance = currentInstance()
    const redrawn = new Signal()
    let latest: () => VNode[]
    // Always the same function: `<component :is="vars.content">` would mount another one anew.
    function content(): VNode[] {
      // A root block of the app's is another component, which must draw again whenever this one does.
      if (currentInstance() !== instance) redrawn.track(content)
      return latest()
    }
    return (): VNode | null => {
      if (!isView(props.form, context, 'form')) return null
      const { form, renderRest } = props
      const { frame } = context
      const scope = update(props.themes, form)
      latest = (): VNode[] =>
        withExtras(
          form,
          scope,
          slots.default
            ? [slotContent('.content', slots.default())!, ...(renderRest ? [unplaced(REST, form, scope, '.rest')] : [])]
            : [unplaced(WHOLE, form, scope, '.whole')],
        )
      redrawn.trigger(content)
      // Inside a root block of the same form this is the parent block, which adds nothing to the content.
      const isParentBlock = frameFor(frame, form, 'root')
      const own = isParentBlock ? slots.default && { content: slots.default } : { content }
      const vnode = drawPart(form, 'root', scope, frame, { ...passedBy({}, attrs, 'root'), ...own })
      return vnode && cloneVNode(vnode, { key: form as never })
    }
  },
}) as never

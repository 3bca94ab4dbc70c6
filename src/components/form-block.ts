import { cloneVNode, defineComponent, type VNode } from 'vue'
import { drawNamed } from '../blocks/frame.js'
import { partOf } from '../blocks/look-up.js'
import { passedBy, type ViewProps } from './call-site.js'
import { Claim } from './claim.js'
import { isView, useContext } from './context.js'
import type { BlockComponent } from './public-types.js'

/** One block, by its exact name. */
export const FormBlock: BlockComponent = defineComponent({
  name: 'FormBlock',
  inheritAttrs: false,
  props: ['name', 'view', 'vars'],
  setup(props: ViewProps & { name: string }, { attrs }) {
    const context = useContext(() => props.view)
    const claim = new Claim(context, partOf(props.name) ?? '', props.view)
    return (): VNode | null => {
      const { name, view } = props
      const { scope, frame } = context
      const passed = passedBy(props, attrs, partOf(name) ?? 'widget', frame)
      claim.follow(view)
      const vnode = isView(view, context) && view.active ? drawNamed(view, name, scope, frame, passed) : null
      return vnode && cloneVNode(vnode, { key: view as never })
    }
  },
}) as never

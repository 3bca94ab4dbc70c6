import { cloneVNode, defineComponent, toRaw, type Slots, type VNode } from 'vue'
import { hostedBy } from '../blocks/block-host.js'
import { drawPart } from '../blocks/frame.js'
import type { Scope } from '../blocks/scope.js'
import { hasAny, type ViewNode } from '../view/index.js'
import { currentInstance, hasVShow } from '../vue/internals.js'
import { passedBy, type ViewProps } from './call-site.js'
import { Claim } from './claim.js'
import { isView, stable, useContext, useSlotLayer } from './context.js'
import { diagnoseScope } from './diagnose.js'
import type { PartComponent } from './public-types.js'

const OWN_SLOT = /^(widget|label|errors|help)$/

/** Returns a function, to call in each render, that puts a part's slots over the scope around it. */
function slotScope(slots: Slots, name: string, part: string): (outer: Scope, view: ViewNode) => Scope {
  const namedSlots = useSlotLayer(slots, name)
  const ownSlots = useSlotLayer(slots, name)
  const keep = stable<Scope>()
  const isOwn = (slot: string): boolean => part === 'row' && OWN_SLOT.test(slot)
  return (outer, view) => {
    const layers = [
      ...ownSlots((slot) => isOwn(slot) && `${view.plan.prefixes.at(-1)}_${slot}`),
      ...namedSlots((slot) => !isOwn(slot) && slot),
    ]
    return keep([outer, ...layers], () => {
      const inner = layers.length ? outer.with({ slots: [...layers, ...outer.facts.slots] }) : outer
      if (process.env.NODE_ENV !== 'production') diagnoseScope(outer, inner, view)
      return inner
    })
  }
}

function partComponent<Part extends string>(name: string, part: Part): PartComponent<Part> {
  return defineComponent({
    name,
    inheritAttrs: false,
    props: ['view', 'vars'],
    setup(given: ViewProps, { attrs, slots }) {
      // New props draw it again anyway, so its render need not track them.
      const props = toRaw(given)
      const context = useContext(() => props.view)
      const instance = currentInstance()!
      const claim = new Claim(context, part, props.view)
      // Most parts never have a slot, and a theme of the app's has several parts for each field.
      let underSlots: ReturnType<typeof slotScope> | undefined
      return (): VNode | null => {
        const { view } = props
        const { scope: outer, frame } = context
        claim.follow(view)
        if (!isView(view, context) || !view.active || view.removed) return null
        if (hasAny(slots)) underSlots ??= slotScope(slots, name, part)
        const scope = underSlots ? underSlots(outer, view) : outer
        let passed = passedBy(props, attrs, part, frame)
        // `v-show` needs an element, which some rows have only to carry their `rowAttr`.
        if (part === 'row' && hasVShow(instance)) passed = { rowAttr: {}, ...passed }
        const vnode = hostedBy(instance, drawPart(view, part, scope, frame, passed))
        // Another view gets other elements, so that nothing of one field is carried into the next.
        return vnode && cloneVNode(vnode, { key: view as never })
      }
    },
  }) as never
}

/** A view's row: its label, widget, errors and help. It takes slots named as blocks, and `#widget` and the like. */
export const FormRow = partComponent('FormRow', 'row')
/** A view's control, or a sub-form's rows. Inside a widget block of the same view, it is the parent block. */
export const FormWidget = partComponent('FormWidget', 'widget')
/** A view's label. */
export const FormLabel = partComponent('FormLabel', 'label')
/** A view's own errors. */
export const FormErrors = partComponent('FormErrors', 'errors')
/** A view's help text. */
export const FormHelp = partComponent('FormHelp', 'help')
/** A collection's add button. */
export const FormAdd = partComponent('FormAdd', 'add')
/** An entry's remove button. */
export const FormRemove = partComponent('FormRemove', 'remove')
/** An entry's up and down buttons. */
export const FormMove = partComponent('FormMove', 'move')
/** All the errors of a view's subtree, as links that focus their fields. */
export const FormSummary = partComponent('FormSummary', 'summary')

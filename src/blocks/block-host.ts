import {
  cloneVNode,
  defineAsyncComponent,
  defineComponent,
  Fragment,
  h,
  isVNode,
  provide,
  Text,
  type Component,
  type ComponentOptions,
  type InjectionKey,
  type Slot,
  type VNode,
  type VNodeChild,
} from 'vue'
import { loaderOf, optionsOf } from '../vue/internals.js'
import { declares } from './declared-props.js'
import { buttonText } from './entry-controls.js'
import type { Frame } from './frame.js'
import type { Scope } from './scope.js'

/** Where a component is: under which themes and slots, and in which block. */
export interface Context {
  readonly scope: Scope
  readonly frame?: Frame
}

export const CONTEXT = Symbol() as InjectionKey<Context>

type Offer = Record<string, unknown>

/** Gives a component the props that it declares, so that the others do not land in the DOM. */
function offerTo(component: Component, offer: Offer, content?: Slot): VNodeChild {
  const options = component as ComponentOptions
  if (loaderOf(component)) return h(whenLoaded(options), { offer }, content)
  // A function that declares nothing gets all as its props, and none as attributes.
  const takesAll = typeof component === 'function' && !options.props && optionsOf(options) === options
  const props: Offer = {}
  for (const name in offer) if (takesAll || declares(options, name)) props[name] = offer[name]
  return h(options, props, content)
}

const loaders = new WeakMap<object, Component>()

/** Draws an async component once it has loaded, as only then are its props known. */
function whenLoaded(component: ComponentOptions): Component {
  if (!loaders.has(component)) {
    const load = async (): Promise<Component> => {
      const loaded = await loaderOf(component)!()
      return ({ offer }: { offer: Offer }, { slots }) => offerTo(loaded, offer, slots.default)
    }
    loaders.set(component, defineAsyncComponent(load))
  }
  return loaders.get(component)!
}

/**
 * What a slot drew, under a key: compiled nodes patch only what is dynamic, so one slot's must never meet another's.
 * A single node stands alone, where `v-show` and transitions reach it.
 */
export function slotContent(name: string, nodes: (VNode[] & { key?: string }) | undefined): VNode | undefined {
  if (!nodes) return undefined
  const key = `${name} ${nodes.key}`
  const [only] = nodes
  return nodes.length === 1 && isVNode(only) && only.type !== Text && typeof (only.key ?? '') !== 'object'
    ? cloneVNode(only, { key: `${key} ${String(only.key)}` })
    : h(Fragment, { key }, nodes)
}

/** Draws a slot or a component as a block, and tells the components in it which block they are in. */
export const BlockHost = defineComponent({
  name: 'FormBlockHost',
  props: ['frame'],
  setup(props: { frame: Frame }) {
    provide(CONTEXT, {
      get frame() {
        return props.frame
      },
      get scope() {
        return props.frame.scope
      },
    })
    return (): VNodeChild => {
      const { frame } = props
      const { view, hit, part, vars } = frame
      const offer: Offer = { view, vars }
      if (!/^(row|label|errors|help|summary|rest)$/.test(part)) {
        // A getter, so that a block that does not use it is not drawn again for each key.
        Object.defineProperty(offer, 'control', { enumerable: true, get: () => frame.control })
      }
      if (part === 'add' || part === 'remove') offer.buttonText = buttonText(view, vars, part)
      const content = part === 'root' ? (vars.content as Slot) : undefined
      const block = hit.layer.blocks[hit.name]
      if (!hit.layer.isSlots) return offerTo(block as Component, offer, content)
      return slotContent(`${hit.layer.id} ${hit.name}`, (block as Slot | undefined)?.(offer))
    }
  },
})

import {
  cloneVNode,
  defineAsyncComponent,
  defineComponent,
  Fragment,
  h,
  isVNode,
  provide,
  shallowRef,
  Text,
  toRaw,
  type Component,
  type ComponentOptions,
  type InjectionKey,
  type ShallowRef,
  type Slot,
  type VNode,
  type VNodeChild,
} from 'vue'
import { loaderOf, optionsOf, provideInRender, stopProviding, type Instance } from '../vue/internals.js'
import { namesOfProps } from './declared-props.js'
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
function offerTo(component: Component, offer: Offer, content?: Slot): VNode {
  const options = component as ComponentOptions
  if (loaderOf(component)) return h(whenLoaded(options), { offer }, content)
  // A function that declares nothing gets all as its props, and none as attributes.
  const takesAll = typeof component === 'function' && !options.props && optionsOf(options) === options
  const declared = namesOfProps(options)
  const props: Offer = {}
  for (const name in offer) if (takesAll || declared.has(name)) props[name] = offer[name]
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

const WITHOUT_CONTROL = new Set(['row', 'label', 'errors', 'help', 'summary', 'rest'])

function drawBlock(frame: Frame): VNode | undefined {
  const { view, hit, part, vars } = frame
  // A getter, so that a block that does not use it is not drawn again for each key.
  const offer: Offer = WITHOUT_CONTROL.has(part)
    ? { view, vars }
    : {
        view,
        vars,
        get control() {
          return frame.control
        },
      }
  if (part === 'add' || part === 'remove') offer.buttonText = buttonText(view, vars, part)
  const content = part === 'root' ? (vars.content as Slot) : undefined
  const block = hit.layer.blocks[hit.name]
  if (!hit.layer.isSlots) return offerTo(block as Component, offer, content)
  return slotContent(`${hit.layer.id} ${hit.name}`, (block as Slot | undefined)?.(offer))
}

/** Tells the components in a block which block they are in. */
class BlockContext implements Context {
  /** The same frame, for reading without being drawn again when it changes. */
  #latest: Frame
  readonly #frame: ShallowRef<Frame>

  constructor(frame: Frame) {
    this.#latest = frame
    this.#frame = shallowRef(frame)
  }

  get frame(): Frame {
    return this.#frame.value
  }

  get scope(): Scope {
    return this.frame.scope
  }

  /** Each look-up makes a new frame. Only one that differs has those components drawn again. */
  draw(frame: Frame): VNode | undefined {
    if (!frame.equals(this.#latest)) this.#frame.value = this.#latest = frame
    return drawBlock(this.#latest)
  }
}

/** Draws a slot or a component as a block. */
export const BlockHost = defineComponent({
  name: 'FormBlockHost',
  props: ['frame'],
  setup(props: { frame: Frame }) {
    const context = new BlockContext(props.frame)
    provide(CONTEXT, context)
    // New props draw it again anyway, so its render need not track them.
    const raw = toRaw(props)
    return (): VNodeChild => context.draw(raw.frame)
  },
})

const hosting = new WeakMap<Instance, BlockContext>()

/** Where all that a render has drawn is one component of the app's, the caller is its host, which saves a component. */
export function hostedBy<Drawn extends VNodeChild>(instance: Instance, drawn: Drawn): Drawn | VNode {
  const frame = isVNode(drawn) && drawn.type === BlockHost ? (drawn.props!.frame as Frame) : undefined
  if (!frame || frame.hit.layer.isSlots) {
    if (hosting.delete(instance)) stopProviding(instance)
    return drawn
  }
  let context = hosting.get(instance)
  if (!context) {
    hosting.set(instance, (context = new BlockContext(frame)))
    provideInRender(instance, CONTEXT, context)
  }
  return context.draw(frame)!
}

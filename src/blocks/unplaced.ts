import {
  computed,
  createCommentVNode,
  defineComponent,
  h,
  onMounted,
  onServerPrefetch,
  toRaw,
  type VNode,
  type VNodeChild,
} from 'vue'
import type { ViewNode } from '../view/index.js'
import { currentInstance, forceUpdate, hydratedNode } from '../vue/internals.js'
import { hostedBy } from './block-host.js'
import { drawPart, type Frame } from './frame.js'
import { hasSpecial } from './look-up.js'
import type { Scope } from './scope.js'

/** Something that is drawn automatically, unless it is placed by hand. Define each once: it is compared by identity. */
export interface Automatic {
  isPlaced(view: ViewNode, scope: Scope): boolean
  draw(view: ViewNode, scope: Scope): VNodeChild
}

interface Props {
  view: ViewNode
  scope: Scope
  what: Automatic
}

const PLACED = 'placed'

const isPlaced = ({ view, scope, what }: Props): boolean => what.isPlaced(view, scope)

/** Only a block of the app's can place something by hand. */
const mayPlace = ({ view, scope }: Props): boolean =>
  !view.isLeaf ||
  ['row', 'widget', 'display', 'label', 'errors', 'help'].some((part) =>
    hasSpecial(scope.enter(view.plan).index, view.plan.prefixes, part),
  )

/** The one component that a field costs. */
const Unplaced = defineComponent({
  name: 'FormField',
  props: ['view', 'scope', 'what'],
  setup(props: Props) {
    const instance = currentInstance()!
    // New props draw it again anyway, so its render need not track them.
    const raw = toRaw(props)
    // A sub-form asks each of its children, and must not be drawn again whenever one of them is placed.
    const cached = raw.view.isLeaf ? undefined : computed(() => isPlaced(props))
    const { page } = raw.scope.facts
    const hydrated = hydratedNode(instance)
    let told: boolean | undefined

    // A server cannot take HTML back, so it waits to see what is placed further down the page.
    if (page.isServer)
      onServerPrefetch(() => (props.what.isPlaced === isRowPlaced && mayPlace(props) ? null : page.later()))
    else if (hydrated) {
      // It never runs here, but `useId()` counts afresh under a component that has this hook, and must match the server.
      onServerPrefetch(() => {})
      // While it hydrates, rows further down have not been placed yet, so it believes the server's HTML.
      told = hydrated.nodeValue === PLACED
      onMounted(() => {
        if (told !== isPlaced(raw)) forceUpdate(instance)
        told = undefined
      })
    }

    return (): VNodeChild => {
      const { view, scope, what } = raw
      const placed = cached ? cached.value : isPlaced(raw)
      return (told ?? placed)
        ? createCommentVNode(PLACED)
        : hostedBy(instance, view.active ? what.draw(view, scope) : null)
    }
  },
})

function isRowPlaced(view: ViewNode, { facts: { page, except, rest } }: Scope): boolean {
  const { parent } = view
  return page.covers(view, except) || (!!parent && parent !== rest && page.has(parent, 'rest'))
}

/** A child that is drawn in some way of a theme's own, unless it is placed by hand. */
export const automaticChild = (draw: Automatic['draw']): Automatic => ({ isPlaced: isRowPlaced, draw })

const automaticButton = (part: 'add' | 'remove' | 'move'): Automatic => ({
  isPlaced: (view, scope) => scope.facts.page.has(view, part),
  draw: (view, scope) => drawPart(view, part, scope),
})

export const ROW = automaticChild((view, scope) => drawPart(view, 'row', scope))
export const ADD = automaticButton('add')
export const REMOVE = automaticButton('remove')
export const MOVE = automaticButton('move')

export const unplaced = (what: Automatic, view: ViewNode, scope: Scope, key?: string | number): VNode =>
  h(Unplaced, { key, view, scope, what })

/** Each child that nothing else on the page draws. A call site may name the `only` children to look at. */
export const unplacedChildren = (
  { view, scope, passed }: Pick<Frame, 'view' | 'scope' | 'passed'>,
  what = ROW,
): VNode[] =>
  ((passed?.only as ViewNode[] | undefined) ?? view.list).map((child) => unplaced(what, child, scope, child.key))

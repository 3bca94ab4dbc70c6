// All that this library uses of Vue beyond its documented API, each with the reason. The linter keeps it in this file,
// so this is the one place to read when a new version of Vue breaks something.
import {
  createElementVNode,
  effect,
  effectScope,
  ErrorCodes,
  getCurrentInstance,
  getCurrentScope,
  handleError,
  inject,
  queuePostFlushCb,
  ReactiveEffect,
  ssrContextKey,
  unref,
  version,
  vShow,
  type Component,
  type ComponentInternalInstance,
  type ComponentOptions,
  type VNode,
} from 'vue'

// Reactivity

/** Makes an effect that no component's scope takes for its own, and so stops. */
const unscoped = <Made>(make: () => Made): Made => (getCurrentScope() ? effectScope(true).run(make)! : make())

/** Keeps the caller's watcher from depending on all that `run` reads. Vue documents no way to pause tracking. */
export function untracked<Result>(run: () => Result): Result {
  const reader = unscoped(() => new ReactiveEffect(run))
  try {
    return reader.run()
  } finally {
    reader.stop()
  }
}

/** Follows what one run of a function read. */
export interface Observer {
  /** Whether some of it has changed. A computed value that came out the same has not. */
  readonly dirty: boolean
  /** Runs the function again, and follows what it reads this time. */
  run(): unknown
  stop(): void
}

/**
 * Runs `read`, and calls `notify` at once whenever something that it read may have changed. No watcher can serve:
 * to learn of a change it runs its function again, which would repeat a constraint's request.
 */
export const observe = (read: () => void, notify: () => void): Observer =>
  unscoped(() => effect(read, { scheduler: notify })).effect

interface Link {
  dep: unknown
  nextDep?: Link
}

/** In Vue 3.6, the flags of an effect that was told of a change: Recursed, Dirty and Pending. */
const NOTIFIED = 8 | 16 | 32

/**
 * Call it for a notice that is ignored. Vue 3.5 goes on to tell of each change, but from 3.6 an effect, and each
 * computed value on the way to it, is told only once until it runs again.
 */
export function keepObserving(observer: Observer): void {
  if (version.startsWith('3.5.')) return
  const state = observer as unknown as { deps?: Link; flags: number }
  untracked(() => {
    for (let link = state.deps; link; link = link.nextDep) unref(link.dep)
  })
  state.flags &= ~NOTIFIED
}

/** Runs a job within Vue's next flush, after the renders, so that one `nextTick()` is enough to see what it did. */
export const afterRender = (job: () => void): void => queuePostFlushCb(job)

/**
 * Vue asks each object that it meets for flags, which `reactive()` and `markRaw()` cannot put on our proxies.
 * `isReactive` lets a watcher take one as its source, `isShallow` makes `v-for` hand out its items as they are,
 * and `skip` keeps Vue from wrapping it.
 */
export const FLAGS = { isReactive: '__v_isReactive', isShallow: '__v_isShallow', skip: '__v_skip' } as const

export const isFlag = (key: string): boolean => key.startsWith('__v_')

// Components

/** A component at work. Only the functions of this file look inside it. */
export type Instance = ComponentInternalInstance

/** The component whose setup or render is running. A composable has no documented way to ask. */
export const currentInstance = (): Instance | null => getCurrentInstance()

/** What tells one app from another where no plugin has provided anything. */
export const currentApp = (): object | undefined => getCurrentInstance()?.appContext

/** `useSSRContext()` warns in a browser. */
export const isServerRender = (): boolean => !!inject(ssrContextKey, null)

/** While a component hydrates, the first node that the server drew for it. Vue has no hook for hydration. */
export const hydratedNode = (instance = getCurrentInstance()): Node | undefined =>
  (instance && !instance.isMounted && (instance.vnode.el as Node | null)) || undefined

/** Hands an error to `onErrorCaptured` and the app's handler, which see only what Vue itself has called. */
export const reportError = (error: unknown, instance: Instance | null): void =>
  handleError(error, instance, ErrorCodes.COMPONENT_EVENT_HANDLER)

/** A component that is made inside a `<KeepAlive>` that is switched away gets no `onDeactivated`. */
export const isDeactivated = (instance: Instance | null): boolean =>
  !!instance && (instance.isDeactivated || isDeactivated(instance.parent))

/** A component is not told of the directives on it. */
export const hasVShow = (instance: Instance): boolean => !!instance.vnode.dirs?.some(({ dir }) => dir === vShow)

/** Draws a component again, as `$forceUpdate` does in the Options API. */
export const forceUpdate = (instance: Instance): void => instance.proxy!.$forceUpdate()

interface Provider {
  provides: Record<symbol, unknown>
}

/**
 * Provides a value to the components that a render is about to make. `provide()` works only in `setup`, where it is
 * not yet known whether any will be made.
 */
export function provideInRender(instance: Instance, key: symbol, value: unknown): void {
  const provider = instance as unknown as Provider
  provider.provides = Object.create(provider.provides)
  provider.provides[key] = value
}

/** Undoes `provideInRender`. */
export function stopProviding(instance: Instance): void {
  const provider = instance as unknown as Provider
  provider.provides = Object.getPrototypeOf(provider.provides)
}

/** A number for each component. `useId()` would shift the ids of the app's own components. */
export const numberOf = (instance: Instance): number => instance.uid

/** The component in whose template another one stands, for warnings. */
export const authorOf = (instance: Instance): object | undefined =>
  ((instance.vnode as { ctx?: Instance }).ctx ?? instance.parent)?.type

/** A single-file component has the name of its file only as `__name`. */
export const componentName = (component: { name?: string; __name?: string } = {}): string | undefined =>
  component.name ?? component.__name

/** What an async component declares is known only once it has loaded, and only its loader says when. */
export const loaderOf = (component: Component): (() => Promise<Component>) | undefined =>
  (component as ComponentOptions).__asyncLoader

/** A class component keeps its options apart. */
export const optionsOf = (component: Component): ComponentOptions =>
  (component as ComponentOptions).__vccOpts ?? component

// Nodes

/** What a compiled template calls in place of `h`. It skips the work that only components and objects need. */
export const plainElement = createElementVNode

/** The element of a vnode, in a hook such as `onVnodeMounted`. A `ref` cannot serve: `v-bind` would replace the app's. */
export const elementOf = <Found = Element>(vnode: VNode): Found | undefined => (vnode.el as Found | null) ?? undefined

/** The first node that a component has drawn. */
export const firstNodeOf = (instance: Instance): Node => instance.subTree.el as Node

/** The component that a vnode has mounted. */
export const instanceOf = (vnode: VNode): Instance => vnode.component!

/** The attributes that a component was given and does not declare. `$attrs` is hidden by `<script setup>`. */
export const attributesOf = (instance: Instance): Record<string, unknown> => instance.attrs

/** What a Vapor component has in place of vnodes: a node, a component, a fragment such as a `v-if`, or a list of those. */
interface VaporBlock {
  block?: VaporBlock
  nodes?: VaporBlock
}

function nodesOfBlock(block: VaporBlock | undefined): unknown[] {
  if (Array.isArray(block)) return block.flatMap(nodesOfBlock)
  return block && !(block instanceof Node) ? nodesOfBlock(block.block ?? block.nodes) : [block]
}

function nodesOf(instance: Instance): unknown[] {
  const vnode = instance.subTree
  if (!vnode) return nodesOfBlock(instance as VaporBlock)
  if (vnode.component) return nodesOf(vnode.component)
  const nodes = [vnode.el as Node | null]
  if (vnode.anchor) while (nodes.at(-1) && nodes.at(-1) !== vnode.anchor) nodes.push(nodes.at(-1)!.nextSibling)
  return nodes
}

/** The top elements of a component. `$el` gives only the first, or a text node where there are several. */
export const elementsOf = (instance: Instance): Element[] =>
  nodesOf(instance).filter((node): node is Element => (node as Node | null)?.nodeType === 1)

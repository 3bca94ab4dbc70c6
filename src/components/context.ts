import { inject, shallowReactive, ssrContextKey, type Slots } from 'vue'
import { CONTEXT, type Context } from '../blocks/block-host.js'
import { stackThemes, type Layer } from '../blocks/look-up.js'
import { Page } from '../blocks/page.js'
import { Scope } from '../blocks/scope.js'
import { divTheme } from '../themes/div/index.js'
import { takeId, useAppState, type AppState } from '../view/app-state.js'
import type { ViewNode } from '../view/node.js'
import { followPresses } from '../view/press.js'
import { keepEarlyInput } from './early-input.js'

const appContexts = new WeakMap<AppState, Context>()

/** Where the calling component is. `view` is the view that it draws. */
export function useContext(view?: ViewNode): Context {
  const context = inject(CONTEXT, null)
  if (context && (!view || view.root === (context.frame?.view.root ?? context.scope.facts.root))) return context
  const app = useAppState()!
  if (view?.form) {
    // A form from a store meets an app only here.
    takeId(view.form, app)
    keepEarlyInput(view.form)
    followPresses()
  }
  if (!appContexts.has(app)) {
    const page = new Page(!!inject(ssrContextKey, null))
    const themes = stackThemes([divTheme], app.themes)
    appContexts.set(app, { scope: new Scope({ page, themes, slots: [], themed: [] }) })
  }
  return context ?? appContexts.get(app)!
}

/** Returns a function that keeps what `make` gave for as long as `inputs` are the same. */
export function stable<Value>(): (inputs: unknown[], make: () => Value) => Value {
  let last: unknown[] | undefined
  let value: Value
  return (inputs, make) => {
    if (last?.length !== inputs.length || inputs.some((input, index) => input !== last![index])) value = make()
    last = inputs
    return value
  }
}

/**
 * Returns a function, to call in each render, that gives a component's slots as a layer. The layer stays the same
 * while their names do, and a slot that is replaced redraws only the blocks that it draws.
 */
export function useSlotLayer(slots: Slots, name: string): (blockOf?: (slot: string) => string | false) => Layer[] {
  const keep = stable<Layer[]>()
  return (blockOf = (slot) => slot.includes('_') && slot) => {
    const found = Object.entries(slots).flatMap(([slot, draw]) => {
      const block = typeof draw === 'function' && blockOf(slot)
      return block ? [[block, draw] as const] : []
    })
    const layers = keep(
      found.map(([block]) => block),
      () => (found.length ? [{ name, isSlots: true, blocks: shallowReactive<Record<string, unknown>>({}) }] : []),
    )
    if (found.length) Object.assign(layers[0].blocks, Object.fromEntries(found))
    return layers
  }
}

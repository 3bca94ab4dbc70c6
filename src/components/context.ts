import { effectScope, inject, onBeforeUpdate, shallowReactive, type EffectScope, type Slots } from 'vue'
import { CONTEXT, type Context } from '../blocks/block-host.js'
import { stackThemes, type Layer } from '../blocks/look-up.js'
import { Page } from '../blocks/page.js'
import { Scope } from '../blocks/scope.js'
import { divTheme } from '../themes/div/index.js'
import { takeId, useAppState, type AppState, type ViewNode } from '../view/index.js'
import { authorOf, currentInstance, isServerRender, numberOf, type Instance } from '../vue/internals.js'
import { diagnoseForm, diagnoseView } from './diagnose.js'
import { keepEarlyInput } from './early-input.js'
import { followPage } from './unannounced-input.js'

const appScopes = new WeakMap<AppState, Scope>()

/** Where the calling component is. `viewOf` gives the view that it draws. */
export function useContext(viewOf?: () => ViewNode | undefined): Context {
  const view = viewOf?.()
  const injected = inject(CONTEXT, null)
  if (injected && (!viewOf || (view && view.root === (injected.frame?.view.root ?? injected.scope.facts.root))))
    return injected
  return outermostContext(injected, viewOf)
}

/** For a component that no other draws its form around. It has the form meet the app and the page. */
function outermostContext(injected: Context | null, viewOf?: () => ViewNode | undefined): Context {
  const view = viewOf?.()
  const app = useAppState()!
  let scope = appScopes.get(app)
  if (!scope) {
    const page = new Page(isServerRender())
    appScopes.set(
      app,
      (scope = new Scope({ page, themes: stackThemes([divTheme], app.themes), slots: [], themed: new Map() })),
    )
  }
  const context = injected ?? { scope }
  let met: unknown
  let life: EffectScope | undefined
  function meet(): void {
    const view = viewOf?.()
    if (!view?.plan || view.root === met) return
    met = view.root
    life?.stop()
    ;(life = effectScope()).run(() => {
      // A form from a store meets an app only here.
      takeId(view.root, app.ids)
      if (process.env.NODE_ENV !== 'production') diagnoseForm(view, scope!, context)
    })
  }
  meet()
  onBeforeUpdate(meet)
  if (viewOf) followPage(viewOf)
  if (view?.plan) keepEarlyInput(view.root)
  return context
}

/** A component that is given something else draws nothing. */
export function isView(given: ViewNode | undefined, context: Context, prop = 'view'): boolean {
  if (process.env.NODE_ENV !== 'production') diagnoseView(given, prop, context)
  return !!given?.plan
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

const slotLayer = (name: string, instance: Instance): Layer => ({
  name: `slots of ${name}`,
  isSlots: true,
  id: numberOf(instance),
  blocks: shallowReactive<Layer['blocks']>({}),
  ...(process.env.NODE_ENV !== 'production' && { owner: authorOf(instance) }),
})

/**
 * Returns a function, to call in each render, that gives a component's slots as a layer. The layer stays the same
 * while their names do, and a slot that is replaced redraws only the blocks that it draws.
 */
export function useSlotLayer(slots: Slots, name: string): (blockOf?: (slot: string) => string | false) => Layer[] {
  const keep = stable<Layer[]>()
  const instance = currentInstance()!
  return (blockOf = (slot) => slot) => {
    const found = Object.entries(slots).flatMap(([slot, draw]) => {
      const block = typeof draw === 'function' && slot !== 'default' && blockOf(slot)
      return block ? [[block, draw] as const] : []
    })
    const layers = keep(
      found.map(([block]) => block),
      () => (found.length ? [slotLayer(name, instance)] : []),
    )
    if (found.length) Object.assign(layers[0].blocks, Object.fromEntries(found))
    return layers
  }
}

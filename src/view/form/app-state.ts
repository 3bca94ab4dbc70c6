import { hasInjectionContext, inject, type InjectionKey } from 'vue'
import type { Wording } from '../../locale/wording.js'
import { chainsUnder, type ChainOf } from '../../type/chain.js'
import type { Theme } from '../../type/theme.js'
import { currentApp } from '../../vue/internals.js'

/** What one app's forms share. Nothing of it passes to another app, or to another server render. */
export interface AppState {
  wording: Wording
  themes: readonly Theme[]
  chainOf: ChainOf
  /** The ids of its live forms. */
  ids: Set<string>
}

export const APP_STATE = Symbol() as InjectionKey<AppState>

/** With no extensions a chain depends on its type alone, so all may share it. */
export const plainChainOf = chainsUnder()

const withoutPlugin = new WeakMap<object, AppState>()

/** The state of the app that the caller is in, if it is in one. */
export function useAppState(): AppState | undefined {
  const provided = hasInjectionContext() && inject(APP_STATE, null)
  const app = currentApp()
  if (provided || !app) return provided || undefined
  if (!withoutPlugin.has(app))
    withoutPlugin.set(app, { wording: {}, themes: [], chainOf: plainChainOf, ids: new Set() })
  return withoutPlugin.get(app)
}

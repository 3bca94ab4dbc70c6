import { getCurrentInstance, hasInjectionContext, inject, onScopeDispose, type InjectionKey } from 'vue'
import type { Wording } from '../locale/wording.js'
import { chainsUnder, type ChainOf } from '../type/chain.js'
import type { Theme } from '../type/theme.js'
import type { FormState } from './form-state.js'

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
  const app = getCurrentInstance()?.appContext
  if (provided || !app) return provided || undefined
  if (!withoutPlugin.has(app))
    withoutPlugin.set(app, { wording: {}, themes: [], chainOf: plainChainOf, ids: new Set() })
  return withoutPlugin.get(app)
}

/** Gives a form an id that no other live form of the app has, for as long as any scope that asked lasts. */
export function takeId(form: FormState, { ids }: AppState): void {
  if (form.idHold?.ids !== ids || !form.idHold.holders) {
    const wanted = form.wantedId
    let id = wanted
    for (let count = 2; !form.options.id && ids.has(id); count++) id = `${wanted || 'form'}-${count}`
    ids.add((form.id = id))
    form.idHold = { ids, id, holders: 0 }
  }
  const hold = form.idHold
  hold.holders++
  onScopeDispose(() => --hold.holders || ids.delete(hold.id), true)
}

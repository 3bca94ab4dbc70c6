import type { Component, ComponentOptions } from 'vue'
import { optionsOf } from '../vue/internals.js'

/** The `props` options of a component and of all that it extends or mixes in, its own first. */
function propsOf(component: ComponentOptions): (string[] | Record<string, unknown>)[] {
  const { props, mixins = [], extends: base } = optionsOf(component)
  return [...(props ? [props] : []), ...[base ?? [], mixins].flat().flatMap(propsOf)]
}

const names = new WeakMap<ComponentOptions, ReadonlySet<string>>()

export function namesOfProps(component: ComponentOptions): ReadonlySet<string> {
  const list = (): string[] =>
    propsOf(component).flatMap((props) => (Array.isArray(props) ? props : Object.keys(props)))
  // A hot reload gives a component other props in place.
  if (process.env.NODE_ENV !== 'production' || !names.has(component)) names.set(component, new Set(list()))
  return names.get(component)!
}

const declarationOf = (component: Component, name: string): { type?: unknown; default?: unknown } | undefined =>
  propsOf(component as ComponentOptions)
    .map((props) => (props as Record<string, object | undefined>)[name])
    .find(Boolean)

/** The constructors that a component declares for a prop. None, if it takes anything. */
export function typesOf(component: Component, name: string): unknown[] {
  const declared = declarationOf(component, name)
  return [declared?.type ?? declared].flat().filter((type) => typeof type === 'function')
}

export const defaultOf = (component: Component, name: string): unknown => declarationOf(component, name)?.default

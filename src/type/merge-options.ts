import { isRef, mergeProps, unref } from 'vue'
import { ATTRIBUTE_OPTIONS, LIVE_OPTIONS, type Attributes, type GivenOptions, type OptionContext } from './options.js'
import type { View } from './view.js'

export const toList = <Item>(value: Item | readonly Item[] | undefined): readonly Item[] =>
  Array.isArray(value) ? value : value == null ? [] : [value as Item]

/** What an option that is a function of the views is given. */
export const contextOf = (view: View): OptionContext =>
  ({ view, parent: view.parent, form: view.root }) as OptionContext

export const readOption = (option: unknown, context: OptionContext): unknown =>
  typeof option === 'function' ? option(context) : unref(option)

/** The nearer option wins, save that attributes merge, and constraints and transformers add up. */
export function mergeOptions(farther: GivenOptions, nearer: object | undefined): GivenOptions {
  if (!nearer) return farther
  const merged: Record<string, unknown> = { ...farther }
  for (const name of Object.keys(nearer)) {
    const value = (nearer as GivenOptions)[name]
    if (value === undefined || name === '__proto__') continue
    const below = merged[name]
    if (name === 'constraints' || name === 'transformer')
      merged[name] = [...toList(below), ...(Array.isArray(value) ? value.flat(9) : toList(value))]
    else if (below && ATTRIBUTE_OPTIONS.includes(name)) {
      merged[name] = (context: OptionContext) =>
        mergeProps(...[below, value].map((each) => (readOption(each, context) ?? {}) as Attributes))
    } else merged[name] = value
  }
  return merged
}

/** The names of the merged options that are refs or getters, given those of the options that `nearer` was merged over. */
export function liveOptions(merged: GivenOptions, nearer: object | undefined, farther: string[]): string[] {
  let live = farther
  for (const name in nearer) {
    const value = merged[name]
    const isLive = (typeof value === 'function' || isRef(value)) && LIVE_OPTIONS.includes(name)
    if (isLive !== live.includes(name)) live = isLive ? [...live, name] : live.filter((each) => each !== name)
  }
  return live
}

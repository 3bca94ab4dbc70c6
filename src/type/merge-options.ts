import { mergeProps, unref } from 'vue'
import { ATTRIBUTE_OPTIONS, type Attributes, type GivenOptions, type OptionContext } from './options.js'

export const toList = <Item>(value: Item | readonly Item[] | undefined): Item[] => [value ?? []].flat() as Item[]

export const readOption = (option: unknown, context: OptionContext): unknown =>
  typeof option === 'function' ? option(context) : unref(option)

/** The nearer option wins, save that attributes merge, and constraints and transformers add up. */
export function mergeOptions(farther: GivenOptions, nearer: object | undefined): GivenOptions {
  if (!nearer) return farther
  const merged: Record<string, unknown> = { ...farther }
  for (const [name, value] of Object.entries(nearer)) {
    if (value === undefined || name === '__proto__') continue
    const below = merged[name]
    if (name === 'constraints' || name === 'transformer') merged[name] = [below ?? [], value ?? []].flat(9)
    else if (below && ATTRIBUTE_OPTIONS.includes(name)) {
      merged[name] = (context: OptionContext) =>
        mergeProps(...[below, value].map((each) => (readOption(each, context) ?? {}) as Attributes))
    } else merged[name] = value
  }
  return merged
}

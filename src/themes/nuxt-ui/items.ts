import type { Option, OptionGroup } from '../library/options.js'

/** Nuxt UI takes a list of groups, in which a heading is an item. */
export const itemsOf = (groups: OptionGroup[], itemOf: (option: Option) => object = (option) => option): object[][] =>
  groups.map(({ label, options }) => [...(label ? [{ type: 'label', label }] : []), ...options.map(itemOf)])

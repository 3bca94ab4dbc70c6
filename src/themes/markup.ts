import { mergeProps, type VNode } from 'vue'
import type { Attributes } from '../type/options.js'

/** A block's own attributes, under those that it was given. */
export const under = (own: Attributes, given: unknown): Attributes =>
  given && Object.keys(given).length ? mergeProps(own, given as Attributes) : own

/** Leaves out the parts that draw nothing: Vue would make a comment node of each. */
export const present = (...parts: (VNode | null | false | undefined)[]): VNode[] => parts.filter(Boolean) as VNode[]

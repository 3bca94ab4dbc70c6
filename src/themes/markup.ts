import { h, mergeProps, type VNode, type VNodeArrayChildren } from 'vue'
import type { Attributes } from '../type/options.js'
import { hasAny } from '../view/index.js'
import { plainElement } from '../vue/internals.js'

/** A block's own attributes, under those that it was given. */
export const under = (own: Attributes, given: unknown): Attributes =>
  hasAny(given) ? mergeProps(own, given as Attributes) : own

/** `h`, for the elements that every row has. Like a compiled template, it skips what only components and objects need. */
export const element = (tag: string, attributes: Attributes | null, content?: string | VNodeArrayChildren): VNode =>
  typeof attributes?.class === 'object' || attributes?.style || typeof content === 'number'
    ? h(tag, attributes, content)
    : plainElement(tag, attributes, content)

/** Leaves out the parts that draw nothing: Vue would make a comment node of each. */
export const present = (...parts: (VNode | null | false | undefined)[]): VNode[] => parts.filter(Boolean) as VNode[]

import { mergeProps } from 'vue'
import type { Attributes } from '../../type/options.js'
import { asView, type TreeNode } from './node.js'
import { cachedPerView } from './signals.js'

/** Vars that a type adds, or that a call site passes. */
export type Added = Record<string, unknown>

export const NO_ATTRIBUTES: Attributes = Object.freeze({})

export const isAttributes = (name: string): boolean => name === 'attr' || name.endsWith('Attr')

export function combine(name: string, below: unknown, above: unknown): unknown {
  if (!isAttributes(name) || !below || below === NO_ATTRIBUTES) return above
  const merged = mergeProps(below as Attributes, (above ?? {}) as Attributes)
  // A block that hands on the attributes that it was given must not double their classes or listeners.
  if (merged.class) merged.class = [...new Set((merged.class as string).split(' '))].join(' ')
  for (const key in merged)
    if (/^on[^a-z]/.test(key) && Array.isArray(merged[key])) merged[key] = [...new Set(merged[key])]
  return merged
}

/** Lays vars over others. Attributes merge, and the rest replace. */
export function mergeVars(below: Added | undefined, above: object): Added {
  const merged = { ...below }
  for (const [name, value] of Object.entries(above)) merged[name] = combine(name, merged[name], value)
  return merged
}

/** What a view's types have added so far, while they are still adding: they may read `view.vars` themselves. */
const adding = new Map<TreeNode, Added>()

const runVarHooks = cachedPerView((view: TreeNode) => {
  let added: Added = {}
  try {
    for (const hook of view.plan.chain.vars) {
      adding.set(view, added)
      added = mergeVars(added, hook(asView(view), view.options) ?? {})
    }
    return added
  } finally {
    adding.delete(view)
  }
})

export const addedByTypes = (view: TreeNode): Added | undefined =>
  view.plan.chain.vars.length ? (adding.get(view) ?? runVarHooks(view)) : undefined

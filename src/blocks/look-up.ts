import { fail } from '../diagnostics/errors.js'
import { toList } from '../type/merge-options.js'
import type { Theme } from '../type/theme.js'

/** A theme, or the slots of one component. */
export interface Layer {
  readonly name: string
  readonly blocks: Readonly<Record<string, unknown>>
  readonly isSlots?: boolean
}

/** The blocks of the shipped themes. */
export const inlineBlocks = new WeakSet<object>()

/** A block that a layer has. */
export interface Hit {
  name: string
  layer: Layer
}

/** Hits by part and then by prefix, the nearest layer first. */
export type BlockIndex = Map<string, Map<string, Hit[]>>

/**
 * Stacks themes on others, the lowest first. A theme that is reached twice stays at its lowest place,
 * unless a nearer scope names it: as in Symfony, what a scope asks for wins there.
 */
export function stackThemes(below: readonly Theme[], themes: readonly Theme[]): Theme[] {
  const stack = new Set(below)
  const named = new Set<Theme>()
  const isExtended = (theme: Theme): boolean => [...stack].some((other) => toList(other.extends).includes(theme))
  const add = (theme: Theme): void => {
    if (!theme?.blocks) fail('not-a-theme', 'themes', theme)
    if (stack.has(theme)) return
    toList(theme.extends).forEach(add)
    stack.add(theme)
  }
  for (const theme of themes) {
    if (!named.has(theme) && theme !== below[0] && !isExtended(theme)) stack.delete(theme)
    named.add(theme)
    add(theme)
  }
  return [...stack]
}

export function splitName(name: string): [prefix: string, part: string] {
  const cut = name.lastIndexOf('_')
  return [name.slice(0, Math.max(cut, 0)), name.slice(cut + 1)]
}

/** `layers` has the nearest first. */
export function indexBlocks(layers: readonly Layer[]): BlockIndex {
  const index: BlockIndex = new Map()
  for (const layer of layers) {
    for (const name of Object.keys(layer.blocks)) {
      const [prefix, part] = splitName(name)
      const byPrefix = index.get(part) ?? new Map<string, Hit[]>()
      index.set(part, byPrefix.set(prefix, [...(byPrefix.get(prefix) ?? []), { name, layer }]))
    }
  }
  return index
}

/** The first block that is free, from the most specific prefix to the least, and for each from the nearest layer. */
export function lookUp(
  index: BlockIndex,
  prefixes: readonly string[],
  part: string,
  isFree?: (hit: Hit) => boolean,
): Hit | undefined {
  const byPrefix = index.get(part)
  for (let place = prefixes.length; byPrefix && place--;) {
    const hits = byPrefix.get(prefixes[place])
    const hit = hits && (isFree ? hits.find(isFree) : hits[0])
    if (hit) return hit
  }
}

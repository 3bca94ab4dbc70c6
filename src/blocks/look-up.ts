import { fail } from '../diagnostics/errors.js'
import { toList } from '../type/merge-options.js'
import type { Theme } from '../type/theme.js'

/** A theme, or the slots of one component. */
export interface Layer {
  readonly name: string
  readonly blocks: Readonly<Record<string, unknown>>
  readonly isSlots?: boolean
  /** Of slots: what tells this component's from another's, and the component in whose template they stand. */
  readonly id?: number
  readonly owner?: object
}

/** The blocks of the shipped themes. */
export const inlineBlocks = new WeakSet<object>()

/** A block that a layer has. */
export interface Hit {
  name: string
  layer: Layer
  /** The part that its name has in it, if any. */
  part: string | undefined
  /** The block itself, if it is one of a shipped theme. */
  inline: unknown
}

/** Hits, the nearest layer first: by part and then by prefix, and under `BY_NAME` by their whole name. */
export type BlockIndex = Map<string, Map<string, Hit[]>>

export const BY_NAME = '_'

export const partOf = (name: string): string | undefined =>
  /.*_(row|widget|label|errors|help|root|add|remove|move)(?:_|$)/.exec(name)?.[1]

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
  const add = (part: string, prefix: string, hit: Hit): void => {
    const byPrefix = index.get(part) ?? new Map<string, Hit[]>()
    index.set(part, byPrefix.set(prefix, [...(byPrefix.get(prefix) ?? []), hit]))
  }
  for (const layer of layers) {
    for (const name of Object.keys(layer.blocks)) {
      const block = !layer.isSlots && layer.blocks[name]
      const hit = { name, layer, part: partOf(name), inline: inlineBlocks.has(block as object) && block }
      const [prefix, part] = splitName(name)
      add(part, prefix, hit)
      add(BY_NAME, name, hit)
    }
  }
  return index
}

/** The blocks at work on the way to a look-up, the nearest first. */
export interface Trail {
  readonly view: unknown
  readonly hit: Hit
  readonly caller: Trail | undefined
}

/** The first hit that is not at work on the view already. So asking for the same part again never recurses. */
export function firstFree(hits: Hit[] | undefined, view: unknown, trail: Trail | undefined): Hit | undefined {
  for (let index = 0; hits && index < hits.length; index++) {
    const hit = hits[index]
    let step = trail
    while (step && !(step.view === view && step.hit.name === hit.name && step.hit.layer === hit.layer))
      step = step.caller
    if (!step) return hit
  }
}

/** Whether the app has a block for this part of these prefixes that is not one for every view. */
export function hasSpecial(index: BlockIndex, prefixes: readonly string[], part: string): boolean {
  const hit = lookUp(index, prefixes, part)
  return !!hit && !hit.inline && hit.name !== `form_${part}`
}

/** The first free block, from the most specific prefix to the least, and for each from the nearest layer. */
export function lookUp(
  index: BlockIndex,
  prefixes: readonly string[],
  part: string,
  view?: unknown,
  trail?: Trail,
): Hit | undefined {
  const byPrefix = index.get(part)
  for (let place = prefixes.length; byPrefix && place--;) {
    const hits = byPrefix.get(prefixes[place])
    const hit = hits && (trail ? firstFree(hits, view, trail) : hits[0])
    if (hit) return hit
  }
}

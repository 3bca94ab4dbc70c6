import { fail } from '../diagnostics/errors.js'
import type { View } from '../type/view.js'
import { lineage, type ViewNode } from '../view/index.js'
import { drawnIn } from './drawn-in.js'
import { displayPrefixes } from './read-only.js'

/** One step of a look-up. */
export interface BlockCandidate {
  block: string
  /** A theme's name, or `slots of FormRoot`, `type rating` and the like. */
  layer: string
  found: boolean
}

/**
 * Every candidate for one part of a mounted view, in the order of the look-up. The first that is `found` wins.
 * @example explainBlock(form.get('title'), 'widget').find(({ found }) => found)
 */
export function explainBlock(view: View, part: string): BlockCandidate[] {
  const { plan, path } = view as ViewNode
  // A part that was never asked for would be looked up where its row, or else an ancestor, was.
  const scopes = lineage(view as ViewNode).flatMap((each, height) => {
    const byPart = drawnIn(each) ?? {}
    return [height ? byPart.widget : byPart[part], byPart.row, ...Object.values(byPart)]
  })
  const { layers } = (scopes.find(Boolean) ?? fail('not-mounted', path)).enter(plan)
  return [...(part === 'display' ? displayPrefixes(view as ViewNode) : plan.prefixes)].reverse().flatMap((prefix) => {
    const block = `${prefix}_${part}`
    return layers.map(({ name, blocks }) => ({ block, layer: name, found: Object.hasOwn(blocks, block) }))
  })
}

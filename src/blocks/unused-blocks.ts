import { distance, nearest } from '../diagnostics/nearest.js'
import { warn } from '../diagnostics/warnings.js'
import { BUILT_IN_NAME } from '../type/built-in.js'
import { toList } from '../type/merge-options.js'
import type { Plan } from '../type/plan.js'
import type { Theme } from '../type/theme.js'
import { placeOf } from '../type/unknown-options.js'
import { afterRender } from '../vue/internals.js'
import { blockNamesOf, UNTOLD } from './block-names.js'
import { inlineBlocks, splitName, stackThemes, type Hit, type Layer } from './look-up.js'
import type { Page } from './page.js'

/**
 * How much of a layer is meant for the forms that are seen under it.
 * - `one`: all of it, as it was given for one form or field.
 * - `several`: other forms may come later, so a name is wrong only if it is of this form, or nearly a real one.
 * - `app`: only the blocks that are named for this form.
 */
export type Reach = 'one' | 'several' | 'app'

interface Notes {
  /** The names that were drawn, or that matched a view. */
  right: WeakMap<object, Set<string>>
  due: Map<Layer, { reach: Reach; plans: Set<Plan> }>
}

const pages = /* @__PURE__ */ new WeakMap<Page, Notes>()
const names = /* @__PURE__ */ new WeakMap<Plan, Set<string>>()

function notesOf(page: Page): Notes {
  if (!pages.has(page)) pages.set(page, { right: new WeakMap(), due: new Map() })
  return pages.get(page)!
}

/** Notes that a block is right, whatever its name: `FormBlock` may have asked for it. */
export function noteUsed(page: Page, { layer, name }: Pick<Hit, 'layer' | 'name'>): void {
  const { right } = notesOf(page)
  // One slot in a loop is many layers, and is right if it matches in any.
  const key = layer.owner ?? layer
  right.set(key, (right.get(key) ?? new Set<string>()).add(name))
}

/** The commonest slips are many edits from the truth: an index for "entry", and leaving out the form's name or the part. */
function nearestBlock(name: string, real: string[]): string {
  const meant = name.replace(/_\d+(?=_)/g, '_entry')
  const ending = meant.replace(/^_?/, '_').replace(/(?<!_(row|widget|label|errors|help))$/, '_row')
  const alike = real.filter((each) => each.endsWith(ending))
  return nearest(meant, alike.length ? alike : real)[0]
}

function isWrong(name: string, near: string, layer: Layer, reach: Reach, plans: Plan[]): boolean {
  const isOfThisForm = plans.some((plan) => plan.key && name.startsWith(`${plan.prefixes.at(-1)}_`))
  if (reach === 'app') return isOfThisForm
  if (layer.isSlots && reach === 'one') return true
  const [prefix, part] = splitName(name)
  const hasPart = /^(row|widget|label|errors|help|root|rest|summary|add|remove|move)$/.test(part)
  // A theme is made for many forms, and not each has every built-in type.
  if ((hasPart || part === 'display') && BUILT_IN_NAME.test(prefix)) return false
  if (reach === 'one' && (hasPart || name[0] === '_')) return true
  return isOfThisForm || near.endsWith(name) || distance(name, near) <= 2
}

function warnOfUnused(page: Page): void {
  const { right, due } = notesOf(page)
  for (const [layer, { plans }] of due) {
    for (const plan of plans) {
      if (!names.has(plan)) names.set(plan, blockNamesOf(plan))
      for (const name in layer.blocks) if (names.get(plan)!.has(name)) noteUsed(page, { layer, name })
    }
  }
  for (const [layer, { reach, plans }] of due) {
    const real = [...plans].map((plan) => names.get(plan)!)
    if (real.some((each) => each.has(UNTOLD))) continue
    for (const [name, block] of Object.entries(layer.blocks)) {
      if (inlineBlocks.has(block as object) || right.get(layer.owner ?? layer)?.has(name)) continue
      if (reach !== 'app' || name[0] === '_') {
        const near = nearestBlock(
          name,
          real.flatMap((each) => [...each]),
        )
        const where = layer.isSlots ? `the ${layer.name}` : `the theme "${layer.name}"`
        if (isWrong(name, near, layer, reach, [...plans]))
          warn(page, 'unused-block', placeOf([...plans][0]), name, where, near)
      }
    }
  }
  due.clear()
}

/** Warns, once the page is drawn, of the blocks of these layers that match no view of a plan. */
export function inspectLayers(page: Page, layers: readonly Layer[], plan: Plan, reach: Reach): void {
  if (page.isServer) return
  const { due } = notesOf(page)
  if (!due.size && layers.length) afterRender(() => warnOfUnused(page))
  for (const layer of layers)
    due.set(layer, {
      reach: due.get(layer)?.reach ?? reach,
      plans: (due.get(layer)?.plans ?? new Set<Plan>()).add(plan),
    })
}

/** The same for the `theme` options of a form. */
export function inspectThemeOptions(page: Page, root: Plan): void {
  root.some((plan) => inspectLayers(page, stackThemes([], toList<Theme>(plan.options.theme)), plan, 'one'))
}

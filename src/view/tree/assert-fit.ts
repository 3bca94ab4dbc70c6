import { toRaw } from 'vue'
import { fail } from '../../diagnostics/errors.js'
import { joinPath } from '../../type/field.js'
import { readPath } from '../../type/path.js'
import type { Plan } from '../../type/plan.js'
import { dataFor } from './given.js'
import type { TreeNode } from './node.js'
import { shapeExpected, unlessRivals } from './shared-keys.js'
import type { Tree } from './tree.js'

/**
 * Makes sure that views can be built for some data, before any is built or changed: it has the right shape,
 * does not contain itself, and keeps the form within its limits. `others` is the number of views that stay;
 * it returns the number that there will be.
 */
export function assertPlanFits(
  { limits }: Tree,
  plan: Plan,
  data: unknown,
  path: string,
  others: number,
  transformed?: boolean,
): number {
  let count = others
  const keys: (string | number)[] = []
  const ancestors: unknown[] = []
  const place = (): string => keys.reduce<string>(joinPath, path)

  function visitChild(key: string | number, plan: Plan, data: unknown): void {
    keys.push(key)
    visit(plan, data)
    keys.pop()
  }

  function visit(plan: Plan, given: unknown, transformed?: boolean): void {
    const { options } = plan
    if (++count > limits.views) fail('too-many-views', place(), limits.views)
    if (plan.depth > limits.depth) fail('too-deep', place(), limits.depth)
    let data = transformed ? toRaw(given) : dataFor(plan, given)
    const { entry, isGroup } = plan
    const expected = shapeExpected(plan, data, transformed)
    if (expected) fail('wrong-shape', place(), expected, data)
    if (!entry && !isGroup) return
    // The children get what the transformer makes of it, and that is looked at then.
    if (options.transformer && !transformed) data = null
    if (data != null && !options.inheritData && ancestors.includes(data)) fail('circular-data', place())
    ancestors.push(data)
    if (entry) {
      const items = (data ?? []) as unknown[]
      if (count + items.length > limits.views) fail('too-many-views', place(), limits.views)
      for (let index = 0; index < items.length; index++) visitChild(index, entry, items[index])
    }
    for (const child of entry ? [] : plan.children) {
      const { mapped, inheritData } = child.options
      const own = inheritData ? data : unlessRivals(child, readPath(data, child.dataPath))
      if (child.chain.claims) visit(child, child.chain.claims(data) ? data : undefined)
      else visitChild(child.key, child, mapped ? own : undefined)
    }
    ancestors.pop()
  }

  visit(plan, data, transformed)
  return count
}

/** The same for data that is to replace a view's. */
export const assertFit = (view: TreeNode, data: unknown, transformed?: boolean): number =>
  assertPlanFits(view.tree, view.plan, data, view.path, view.root.size - view.size, transformed)

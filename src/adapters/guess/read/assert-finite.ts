import { fail } from '../../../diagnostics/errors.js'
import { inPlace, LIMITS, type Schema } from './schema.js'

/** How many schemas may apply to one value. A validator runs each of them. */
const MAX_APPLIED = 10_000

/** Refuses schemas on which a validator would never end: references that go round, or multiply, on one value. */
export function assertFinite(paths: Map<Schema, string>): void {
  const counts = new Map<Schema, number>()
  const open = new Set<Schema>()

  function count(schema: Schema, path: string): number {
    if (counts.has(schema)) return counts.get(schema)!
    if (open.has(schema)) fail('endless-schema', path, 'loop')
    // A reference and its target are a level each.
    if (open.size > 2 * LIMITS.depth) fail('endless-schema', path, 'deep')
    open.add(schema)
    const total = inPlace(schema).reduce((sum, each) => sum + count(each, path), 1)
    if (total > MAX_APPLIED) fail('endless-schema', path, 'large')
    open.delete(schema)
    counts.set(schema, total)
    return total
  }

  for (const [schema, path] of paths) count(schema, path)
}

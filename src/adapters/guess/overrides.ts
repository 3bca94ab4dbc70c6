import { fail } from '../../diagnostics/errors.js'
import { isType, type Field, type Type } from '../../type/type.js'

/** A type, `field(Type, options)`, options alone, or `null` for no field. */
export type Override = Type | Field | Readonly<Record<string, unknown>> | null

/** What the overrides say of one field. */
export interface Change {
  type?: Type
  options: Record<string, unknown>
}

/** Hands out the overrides by path, and knows which were never asked for. `*` stands for an array's entries. */
export class Overrides {
  readonly #given: Map<string, Override | undefined>
  readonly #unused: Set<string>
  readonly #known: string[] = []

  constructor(given: Readonly<Record<string, Override | undefined>>) {
    this.#given = new Map(Object.entries(given).map(([path, each]) => [path.replace(/\[\*?\]/g, '.*'), each]))
    this.#unused = new Set(this.#given.keys())
  }

  take(path: string): Change | null {
    if (this.#unused.size) this.#known.push(path)
    const key = this.#given.has(path) ? path : path.replace(/\.\*(?=\.)/g, '')
    const given = this.#given.get(key)
    this.#unused.delete(key)
    if (given === null) return null
    if (isType(given)) return { type: given, options: {} }
    if (given !== undefined && typeof given !== 'object') fail('not-a-type', path, given)
    // A percent's `type` is an option.
    const { type, options, ...rest } = (given ?? {}) as Field
    return isType(type) ? { type, options: { ...rest, ...options } } : { options: { ...given } }
  }

  /** Whether any is for a field below this path. */
  reachBelow(path: string): boolean {
    const starts = [`${path}.`, `${path.replaceAll('.*', '')}.`]
    const isBelow = (key: string): boolean => !path || starts.some((start) => key.startsWith(start))
    return [...this.#given.keys()].some(isBelow)
  }

  assertAllTaken(): void {
    for (const path of this.#unused) fail('wrong-path', path, path, this.#known.filter(Boolean))
  }
}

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
  readonly #unused: Map<string, Override | undefined>
  readonly #known: string[] = []

  constructor(given: Readonly<Record<string, Override | undefined>>) {
    this.#unused = new Map(Object.entries(given).map(([path, each]) => [path.replace(/\[\*?\]/g, '.*'), each]))
  }

  take(path: string): Change | null {
    this.#known.push(path)
    const key = this.#unused.has(path) ? path : path.replace(/\.\*(?=\.)/g, '')
    const given = this.#unused.get(key)
    this.#unused.delete(key)
    if (given === null) return null
    if (isType(given)) return { type: given, options: {} }
    if (given !== undefined && typeof given !== 'object') fail('not-a-type', path, given)
    // A percent's `type` is an option.
    const { type, options, ...rest } = (given ?? {}) as Field
    return isType(type) ? { type, options: { ...rest, ...options } } : { options: { ...given } }
  }

  assertAllTaken(): void {
    for (const path of this.#unused.keys()) fail('wrong-path', path, path, this.#known.filter(Boolean))
  }
}

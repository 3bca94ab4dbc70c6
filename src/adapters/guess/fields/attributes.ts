import type { Attributes } from '../../../type/options.js'
import type { Spec } from '../spec/spec.js'

/** The `attr` option, with only the attributes that have a value. */
export const attr = (all: Attributes): object => ({
  attr: Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)),
})

/** Its first example, if that can stand in a placeholder. A fraction cannot: each locale writes it in its own way. */
export function exampleOf(spec: Spec): string | undefined {
  const example = spec.all('examples').flat()[0]
  return typeof example === 'string' || Number.isInteger(example) ? String(example) : undefined
}

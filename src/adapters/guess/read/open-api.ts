import { readKey } from '../../../type/path.js'
import { isRecord, withAllOf, type Schema } from './schema.js'

/** Reads a `discriminator`. A branch that its `mapping` does not name is known by the last word of its reference. */
export function readDiscriminator(given: Record<string, unknown>, schema: Schema): void {
  const { propertyName: key, mapping } = Object(given.discriminator)
  const branches = schema.oneOf ?? schema.anyOf
  if (typeof key !== 'string' || !branches) return
  const kindsOf = (branch: unknown): string[] => {
    const reference = readKey(branch, '$ref')
    if (typeof reference !== 'string') return []
    const name = reference.split('/').at(-1)!
    const mapped = Object.entries(isRecord(mapping) ? mapping : {}).filter(([, to]) => to === reference || to === name)
    return mapped.length ? mapped.map(([kind]) => kind) : [name]
  }
  const written = (schema.oneOf ? given.oneOf : given.anyOf) as unknown[]
  schema.discriminator = { key, kinds: new Map(branches.map((branch, index) => [branch, kindsOf(written[index])])) }
}

/**
 * OpenAPI lets `Pet` be one of `Cat` and `Dog`, which each build on `Pet`. Read strictly that is a loop.
 * What is meant is that they build on its other keywords.
 */
export function untieInheritance(schema: Schema): void {
  const { discriminator, oneOf, anyOf, title, description, ...common } = schema
  for (const branch of discriminator ? (oneOf ?? anyOf ?? []) : []) {
    for (const heir of withAllOf(branch)) heir.allOf &&= heir.allOf.map((each) => (each === schema ? common : each))
  }
}

/** In OpenAPI, a key that is `readOnly` is required of a response alone. */
export function spareReadOnly(schema: Schema): void {
  const all = withAllOf(schema)
  const isReadOnly = (key: string): boolean =>
    all.some(({ properties }) => withAllOf(readKey(properties, key) ?? {}).some(({ readOnly }) => readOnly))
  for (const each of all) each.required &&= each.required.filter((key) => !isReadOnly(key))
}

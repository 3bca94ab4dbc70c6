import type { KindValue } from '../../../fields/union/kinds.js'
import { isRecord, type Schema } from '../read/schema.js'
import { propertiesOf } from './properties.js'
import { perSpec, Spec, specOf } from './spec.js'

/** One kind of object in a tagged union. Its spec includes what all the kinds share. */
interface Variant {
  spec: Spec
  title: string | undefined
}

export interface TaggedUnion {
  key: string
  variants: Map<KindValue, Variant>
  /** The kind of an object that names none. */
  defaultKind: KindValue | undefined
}

/** The spec of each branch of the first union, together with all else that holds. */
const branchesOf = perSpec((spec): Map<Schema, Spec> => {
  // The other unions count as settled too: a variant for each combination of them could be millions.
  const settled = [...spec.settled, ...spec.unions]
  const branches = spec.unions[0]?.branches ?? []
  return new Map(branches.map((branch) => [branch, new Spec({ allOf: [spec.schema, branch] }, settled)]))
})

const isScalar = (value: unknown): value is KindValue => !isRecord(value) && !Array.isArray(value)

/** The variants by the value of one key, if no two share a value. */
function variantsBy(spec: Spec, key: string): Map<KindValue, Variant> | undefined {
  const variants = new Map<KindValue, Variant>()
  const named = spec.all('discriminator').find((each) => each.key === key)?.kinds
  for (const [branch, merged] of branchesOf(spec)) {
    const own = specOf(branch)
    const constants = propertiesOf(own).get(key)?.spec.constants
    const names = named?.get(branch) ?? []
    // What a branch builds on may list every kind.
    const isNamed = names.length > 0 && (!constants || (constants.length > 1 && names.length < constants.length))
    const kinds = isNamed ? names : (constants?.map(({ value }) => value) ?? [])
    const title = kinds.length === 1 ? own.first('title') : undefined
    const nested = merged.unions.length ? variantsBy(merged, key) : undefined
    const found = nested ?? kinds.filter(isScalar).map((kind) => [kind, { spec: merged, title }] as const)
    const { size } = variants
    for (const [kind, variant] of found) {
      if (variants.has(kind)) return undefined
      variants.set(kind, variant)
    }
    if (variants.size === size || merged.type !== 'object') return undefined
  }
  return variants
}

/** The kind that is the key's default, or else the only one that may leave the key out. */
function defaultKindOf(spec: Spec, key: string, variants: Map<KindValue, Variant>): KindValue | undefined {
  const given = propertiesOf(spec).get(key)?.spec.first('default') as KindValue
  if (variants.has(given)) return given
  const optional = [...variants].filter(([, variant]) => !variant.spec.all('required').flat().includes(key))
  return optional.length === 1 ? optional[0][0] : undefined
}

/** A union of objects in which the value of one key says which branch is meant. */
export const taggedUnionOf = perSpec((spec): TaggedUnion | undefined => {
  if (!spec.unions.length) return undefined
  const inFirstBranch = propertiesOf(specOf(spec.unions[0].branches[0])).values()
  const listing = [...inFirstBranch].filter((property) => property.spec.constants).map(({ key }) => key)
  for (const key of new Set([...spec.all('discriminator').map(({ key }) => key), ...listing])) {
    // The key is the name of the union's choice.
    const variants = isFieldKey(key) && variantsBy(spec, key)
    if (variants) return { key, variants, defaultKind: defaultKindOf(spec, key, variants) }
  }
})

/** Whether a key of the data can name a field as it is. An id cannot hold a space. */
export const isFieldKey = (key: string): boolean => !/^$|^__proto__$|[.[\]\s]/.test(key)

import { humanize } from '../../locale/humanize.js'
import { toField } from '../../type/field.js'
import { readOption } from '../../type/merge-options.js'
import type { GivenOptions, OptionContext } from '../../type/options.js'
import { definitionOf, type Field, type Type } from '../../type/type.js'

export type KindValue = string | number | boolean

/** A `Map` can have kinds that are numbers or booleans. */
export type Variants = Readonly<Record<string, Type | Field>> | ReadonlyMap<KindValue, Type | Field>

/** One kind of a union, with the sub-form that it shows. */
export interface Kind {
  value: KindValue
  variant: Field
}

export function kindsOf(key: string, variants: Variants): Kind[] {
  const entries: [KindValue, unknown][] = variants instanceof Map ? [...variants] : Object.entries(variants)
  return entries.map(([value, given]) => ({ value, variant: toField(given, key, String(value)) }))
}

/** As with any choice, a query string's `'2'` is the kind `2`. */
export const isKind = ({ value }: Kind, data: unknown): boolean =>
  data !== undefined && typeof data !== 'object' && String(data) === String(value)

/** An option of a variant. It is read off the definitions, as an empty collection has no view of the variant. */
function optionOf({ variant }: Kind, name: 'label' | 'when', context: OptionContext): unknown {
  let option = (variant.options as GivenOptions | undefined)?.[name]
  for (let type: Type | null | undefined = variant.type; type; type = definitionOf(type).parent) {
    option ??= definitionOf(type).options?.[name]
  }
  return readOption(option ?? name === 'when', context)
}

/** The kinds that can be chosen now, each with its label, which is not translated yet. */
export const offeredKinds = (kinds: readonly Kind[], context: OptionContext): { label: string; value: KindValue }[] =>
  kinds
    .filter((kind) => optionOf(kind, 'when', context))
    .map((kind) => ({
      label: (optionOf(kind, 'label', context) as string | false) || humanize(String(kind.value)),
      value: kind.value,
    }))

import { builtIn } from '../type/built-in.js'
import { assertFields } from '../type/field.js'
import type { DefinedType } from '../type/infer/definition.js'
import type { Flat, Settled } from '../type/infer/records.js'
import type { UnionDefaults } from '../type/infer/variants.js'
import type { OptionContext, PlainOptions } from '../type/options.js'
import { readKey } from '../type/path.js'
import type { Field, Type } from '../type/type.js'
import { ChoiceType } from './choice.js'
import type { ChoosingOptions } from './choice/options.js'
import { addButtons } from './union/add-buttons.js'
import { kindsOf, offeredKinds, type KindValue, type Variants } from './union/kinds.js'
import { pastKind } from './union/past-kind.js'
import { variantField } from './union/variant.js'

/** The options of a union's choice of kind. */
export interface KindOptions<Kind = KindValue>
  extends
    Pick<
      PlainOptions,
      | 'label'
      | 'help'
      | 'disabled'
      | 'attr'
      | 'rowAttr'
      | 'labelAttr'
      | 'helpAttr'
      | 'requiredMessage'
      | 'invalidMessage'
      | 'blockPrefix'
    >,
    Pick<ChoosingOptions, 'expanded' | 'placeholder'> {
  /** Shows the kind as text, and leaves the variant's fields as they are. */
  readonly?: PlainOptions['disabled']
  /** The kind of data that names none. */
  defaultData?: Kind
}

/**
 * An object that is one of several kinds: a choice of the kind, then that variant's fields.
 * @example const BlockType = unionType('kind', { text: TextBlock, image: field(ImageBlock, { label: 'Picture' }) })
 */
export function unionType<const Key extends string, Given extends Readonly<Record<string, Type | Field>>>(
  key: Key,
  variants: Given,
  options?: KindOptions<`${keyof Given & (string | number)}`>,
): Settled<DefinedType<'form' | 'union', unknown, object, Flat<UnionDefaults<Key, Given>>>>
/** The same for kinds that are numbers or booleans. Its data is not typed. */
export function unionType(
  key: string,
  variants: ReadonlyMap<KindValue, Type | Field>,
  options?: KindOptions,
): Type<string, unknown, Record<string, unknown>>
export function unionType(key: string, variants: Variants, options: KindOptions = {}): Type {
  const kinds = kindsOf(key, variants)
  const kindIn = (data: unknown): unknown => {
    const kind = readKey(data, key)
    return kind === undefined ? options.defaultData : kind
  }
  const choices = (context: OptionContext): unknown => offeredKinds(kinds, context)
  const fields: Record<string, Field> = { [key]: { type: ChoiceType, options: { ...options, choices } } }
  assertFields(fields, 'union')
  // Numbered, since a kind may be any text, and a field's key may not.
  kinds.forEach((kind, place) => (fields[`${key}-${place}`] = variantField(key, kind, kindIn)))
  return builtIn({
    name: 'union',
    fields,
    locate: pastKind(key),
    blocks: { union_collection_add: addButtons(key, kinds) },
  })
}

import {
  CheckboxType,
  CollectionType,
  defineType,
  field,
  inGroups,
  IntegerType,
  JsonType,
  MapType,
  TextType,
  unionType,
  UrlType,
  useForm,
  type DataOf,
  type JsonValue,
  type SubmittedDataOf,
  type TypeFor,
} from 'vue-form-blocks'
import { typeOf } from './same'

const TextBlock = defineType({ name: 'text_block', fields: { body: TextType, size: TextType } })
const ImageBlock = defineType({
  name: 'image_block',
  fields: { url: UrlType, size: field(IntegerType, { required: false }) },
})
export const BlockType = unionType('kind', { text: TextBlock, image: field(ImageBlock, { label: 'Picture' }) })

export const PageType = defineType({
  name: 'page',
  fields: {
    blocks: field(CollectionType, { entryType: BlockType, allowAdd: true }),
    meta: MapType,
    stock: field(MapType, {
      entryType: IntegerType,
      entryOptions: { min: 0 },
      keyConstraints: (key) => key.length < 9,
    }),
    settings: field(JsonType, { required: false }),
  },
})

type Block = { kind: 'text'; body: string; size: string } | { kind: 'image'; url: string; size: number | null }

export const page = useForm(PageType, {
  data: { blocks: [{ kind: 'text', body: 'Hello' }], stock: { pens: 3 }, settings: { a: [1, null] } },
  onSubmit({ blocks, meta, stock, settings }) {
    typeOf(blocks[0].kind).is<'text' | 'image'>()
    for (const block of blocks) {
      if (block.kind === 'text') typeOf(block.size).is<string>()
      else typeOf(block.size).is<number | null>()
      // @ts-expect-error: only an image has it
      if (block.kind === 'text') typeOf(block.url)
    }
    typeOf(meta).is<Record<string, string>>()
    typeOf(stock).is<Record<string, number>>()
    typeOf(settings satisfies JsonValue)
  },
})

typeOf({} as SubmittedDataOf<typeof BlockType>).is<Block>()
typeOf({} as DataOf<typeof BlockType>).is<
  | { kind: 'text'; body: string | null; size: string | null }
  | { kind: 'image'; url: string | null; size: number | null }
  | { kind: null }
>()

const [first] = page.data.blocks
if (first.kind === 'image') typeOf(first.size).is<number | null>()
// @ts-expect-error: it may be of another kind
typeOf(first.url)
typeOf(page.data.stock).is<Record<string, number | null>>()

const { blocks, stock } = page.children
blocks.add({ kind: 'image', size: 3 })
blocks.add()
// @ts-expect-error: no such kind
blocks.add({ kind: 'video' })
// @ts-expect-error: a text has no address
blocks.add({ kind: 'text', url: 'https://example.org' })
// @ts-expect-error: an image's size is a number
blocks.add({ kind: 'image', size: 'big' })
// @ts-expect-error: no such kind
useForm(PageType, { data: { blocks: [{ kind: 'video' }] } })

typeOf(page.get('blocks.0.url').data).is<string | null>()
typeOf(page.get('blocks.0.kind').data).is<'text' | 'image' | null>()
// @ts-expect-error: a variant is no step of a path
page.get('blocks.0.image.url')

typeOf(stock.add({ key: 'ink', value: 2 }).children.value.data).is<number | null>()
// @ts-expect-error: its values are numbers
useForm(PageType, { data: { stock: { pens: 'three' } } })
// @ts-expect-error: an integer has no such option
field(MapType, { entryType: IntegerType, entryOptions: { currency: 'EUR' } })
field(MapType, { constraints: [(record) => !record.a?.length, inGroups('strict', (record) => 'a' in record)] })
// @ts-expect-error: no such kind
unionType('kind', { text: TextBlock }, { defaultData: 'image' })

// Fields that all kinds have, and a variant that is a union itself.
export const Shown = defineType({
  parent: unionType('area', { main: BlockType, gap: defineType({}) }),
  fields: { shown: CheckboxType },
})
typeOf({} as SubmittedDataOf<typeof Shown>).is<
  | { area: 'main'; shown: boolean; kind: 'text'; body: string; size: string }
  | { area: 'main'; shown: boolean; kind: 'image'; url: string; size: number | null }
  | { area: 'gap'; shown: boolean }
>()

// The keys that are no field pass through, each with its kind.
declare const saved: { kind: 'text'; id: number; words: number } | { kind: 'image'; id: number }
const one = useForm(BlockType, { data: saved })
if (one.data.kind === 'text') typeOf(one.data.words).is<number>()

// What an API gives is often typed more widely.
declare const loose: { blocks: { kind: string; id: number }[]; settings: Record<string, unknown> }
typeOf(useForm(PageType, { data: loose }).data.blocks[0].kind).is<'text' | 'image' | null>()

export const Annotated: TypeFor<Block> = BlockType

// An app's own type of that name is no map.
export const OwnMap = defineType({ name: 'map', fields: { zoom: IntegerType } })
typeOf({} as SubmittedDataOf<typeof OwnMap>).is<{ zoom: number }>()

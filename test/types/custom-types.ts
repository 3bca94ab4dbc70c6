import {
  CheckboxType,
  ChoiceType,
  CollectionType,
  defineType,
  field,
  IntegerType,
  TextType,
  useForm,
  type Type,
  type TypeFor,
} from 'vue-form-blocks'
import { typeOf } from './same'

export const RatingType = defineType({
  name: 'rating',
  parent: IntegerType,
  options: { stars: 5, shape: 'star' as 'star' | 'heart', hints: ['Poor'], label: ({ view }) => view.path },
  vars: (view, { stars, shape }) => ({ stars, filled: shape.repeat(Number(view.data)) }),
})
const rating = useForm(RatingType, { stars: 10, shape: 'heart', hints: ['Bad', 'Good'], min: 1 })
typeOf(rating.data).is<number | null>()
typeOf(rating.vars.stars).is<number>()
field(defineType({ parent: RatingType, options: { stars: 3 } }), { stars: 4 })
// @ts-expect-error: declared as a number
field(RatingType, { stars: 'five' })
// @ts-expect-error: not in the union
field(RatingType, { shape: 'moon' })
// @ts-expect-error: misspelt
field(RatingType, { star: 5 })
// @ts-expect-error: the parent type lacks it
field(IntegerType, { stars: 5 })
// @ts-expect-error: inherited as a number
defineType({ parent: RatingType, options: { stars: 'three' } })
// @ts-expect-error: an option of every type
defineType({ options: { required: 'no' } })
// @ts-expect-error: not declared
defineType({ options: { stars: 5 }, vars: (_, { moons }) => ({ moons }) })
// @ts-expect-error: misspelt
defineType({ name: 'task', feilds: {} })
// @ts-expect-error: not a field
defineType({ fields: { title: 'text' } })

export const ListType = defineType({
  parent: TextType,
  options: { separator: ',' },
  transformer: ({ separator }) => ({
    toView: (items: string[]) => items.join(separator),
    toData: (text) => text.split(separator),
  }),
})
typeOf(useForm(ListType, { separator: ';' }).data).is<string[] | null>()
export const SetType = defineType({
  parent: ListType,
  transformer: { toData: (items) => new Set(items), toView: (set) => [...set] },
})
typeOf(useForm(SetType).data).is<Set<string> | null>()
// @ts-expect-error: the data is the transformer's
useForm(ListType, { data: 'a,b' })
// @ts-expect-error: it stacks on the parent's
defineType({ parent: ListType, transformer: { toData: (text) => text.trim(), toView: (text) => text } })

export const PointType = defineType({
  fields: { x: IntegerType, y: IntegerType },
  transformer: {
    toData: ({ x, y }) => `${x},${y}`,
    toView: (text) => ({ x: +text.split(',')[0], y: +text.split(',')[1] }),
  },
})
typeOf(useForm(PointType).data).is<string | null>()
typeOf(useForm(PointType).children.x.data).is<number | null>()

export const AddressType = defineType({
  name: 'address',
  options: { withCountry: true, lines: 1 },
  fields: ({ withCountry, lines, required }) => ({
    city: field(TextType, { required }),
    country: withCountry ? TextType : null,
    ...(lines > 1 && { extra: TextType }),
  }),
})
typeOf(useForm(AddressType, { withCountry: false }).data).is<{
  city: string | null
  country?: string | null
  extra?: string | null
}>()
// @ts-expect-error: not declared
defineType({ options: { lines: 1 }, fields: ({ rows }) => ({ text: rows ? TextType : null }) })

export const RangeType = defineType({
  options: { constraints: ({ from, to }) => (from ?? 0) <= (to ?? 0) || 'The wrong way round.' },
  fields: { from: IntegerType, to: IntegerType },
})
// @ts-expect-error: no such field
defineType({ fields: { from: IntegerType }, options: { constraints: (range) => range.to !== null } })

export const ColourType = defineType({ parent: ChoiceType, options: { choices: ['red', 'green'], required: false } })
typeOf(useForm(ColourType).data).is<'red' | 'green' | null>()
typeOf(useForm(ColourType, { multiple: true }).data).is<('red' | 'green')[]>()
// @ts-expect-error: its own choices
useForm(ColourType, { data: 'blue' })

const named = useForm(defineType({ name: 'collection', fields: { all: CheckboxType } }))
typeOf(named.data).is<{ all: boolean }>()
// @ts-expect-error: the name alone makes no collection
named.add()

export interface Category {
  id?: number
  name: string
  note: string | null
  children: Category[]
}
export const CategoryType: TypeFor<Category> = defineType({
  name: 'category',
  fields: () => ({
    name: TextType,
    note: field(TextType, { required: false }),
    children: field(CollectionType, { entryType: CategoryType }),
  }),
})
const tree = useForm(CategoryType, { onSubmit: (category): Category => category })
typeOf(tree.data.children[0].children[0].name).is<string | null>()
typeOf(tree.get('children.0.children.1.name').data).is<string | null>()
tree.children.children.add({ children: [{ name: 'Leaf' }] })
// @ts-expect-error: a name is text
tree.children.children.add({ children: [{ name: 5 }] })
// @ts-expect-error: the fields do not give that data
export const WrongType: TypeFor<Category> = defineType({ fields: { name: IntegerType } })
// @ts-expect-error: an optional field may be null
export const LaxType: TypeFor<Category> = defineType({ fields: { name: field(TextType, { required: false }) } })

export const LooseType: Type = defineType({
  fields: () => ({ below: field(CollectionType, { entryType: LooseType }) }),
})
typeOf(useForm(LooseType, { data: { below: [] } }).get('below.0').data).is<unknown>()
// @ts-expect-error: nothing is known of its data
void useForm(LooseType).data.below

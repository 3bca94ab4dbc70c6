import { defineStore, storeToRefs } from 'pinia'
import { computed, ref, shallowRef, toRef, type ModelRef } from 'vue'
import {
  CheckboxType,
  ChoiceType,
  CollectionType,
  DateType,
  defineType,
  field,
  IntegerType,
  MoneyType,
  TextType,
  useForm,
  type DataOf,
  type OptionContext,
  type View,
} from 'vue-form-blocks'
import { useRoute, useRouter } from 'vue-router'
import { typeOf } from './same'
import { TagType, TaskType, type Task } from './task'

declare const task: Task
declare function slugify(text: string): string
declare function daysBetween(from: Date, to: Date): number
declare function save(task: Task): Promise<Task>

const AddressType = defineType({ fields: { city: TextType, zip: TextType } })
const ShopType = defineType({
  fields: {
    name: TextType,
    open: CheckboxType,
    address: field(AddressType, { required: false }),
    tags: field(CollectionType, { entryType: TagType }),
    terms: field(CheckboxType, { mapped: false }),
  },
})
const shop = useForm(ShopType)

typeOf(shop.snapshot()).is<{
  name: string | null
  open: boolean
  address: { city: string | null; zip: string | null } | null
  tags: { label: string | null }[]
}>()
typeOf(shop.children.name.snapshot()).is<string | null>()
typeOf(shop.children.address.snapshot()).is<{ city: string | null; zip: string | null } | null>()
typeOf(useForm(TaskType, { data: task }).snapshot().id).is<number>()
typeOf(shop.changes).is<{
  name?: string | null
  open?: boolean | null
  address?: { city?: string | null; zip?: string | null } | null
  tags?: { label: string | null }[] | null
}>()
typeOf(shop.children.address.changes).is<{ city?: string | null; zip?: string | null }>()
for (const child of [shop.children.name, shop.children.open]) typeOf(child.snapshot()).is<string | boolean | null>()
typeOf(shop.children.name.text).is<string>()
export const loose: View<DataOf<typeof ShopType>> = shop
export const { changes } = shop
export const snapshot = shop.snapshot()
// @ts-expect-error: it is only read
shop.changes = {}
// @ts-expect-error: it is only read
shop.children.name.text = 'Name'

shop.patch(shop.changes)
shop.patch(shop.snapshot())
shop.patch(JSON.parse('{}'))
shop.patch({ address: { city: null }, tags: null })
shop.children.address.patch(shop.children.address.changes)
// @ts-expect-error: text
shop.patch({ address: { city: 5 } })
// @ts-expect-error: misspelt
shop.patch({ name: 'Tea', opne: true })

typeOf(shop.validate({ focus: true })).is<Promise<boolean>>()
shop.reset({ name: 'Tea' }, { keepEdits: true })
shop.children.tags.reset([], { keepEdits: true })
// @ts-expect-error: misspelt
shop.validate({ foucs: true })
// @ts-expect-error: misspelt
shop.reset({}, { keepEdit: true })
// @ts-expect-error: text
shop.reset({ name: 5 }, { keepEdits: true })

const edited = useForm(TaskType, {
  data: (): Task | undefined => task,
  keepEdits: true,
  async onSubmit() {
    edited.reset(await save({ ...task, title: edited.changes.title ?? '' }), { keepEdits: true })
  },
})
useForm(TaskType, { data: ref<Task>(), keepEdits: (next, previous) => typeOf(next).is<Task>() ?? next === previous })
useForm(TaskType, { keepEdits: (next, previous) => next.id === previous.id, data: () => task })
useForm(TaskType, { keepEdits: (next, previous) => next.title === previous.title })
// @ts-expect-error: a task has no slug
useForm(TaskType, { data: task, keepEdits: (next, previous) => next.slug === previous.slug })
// @ts-expect-error: not a boolean
useForm(TaskType, { keepEdits: 'yes' })
// @ts-expect-error: only a whole form has it
field(TaskType, { keepEdits: true })

declare const model: ModelRef<Task | undefined>
const useTasks = defineStore('tasks', { state: () => ({ task }) })
const route = useRoute()
const router = useRouter()
const query = computed({ get: () => route.query, set: (query) => router.replace({ query }) })
const FilterType = defineType({
  fields: { q: TextType, page: IntegerType, tags: field(ChoiceType, { choices: ['a', 'b'], multiple: true }) },
})
typeOf(useForm(TaskType, { model }).data.id).is<number | undefined>()
typeOf(useForm(TaskType, { model: ref(task), onSubmit: (data) => save(data) }).data.id).is<number>()
typeOf(useForm(FilterType, { model: query }).data.tags).is<('a' | 'b')[]>()
useForm(TaskType, { model: storeToRefs(useTasks()).task })
useForm(TaskType, { model: toRef(useTasks(), 'task') })
useForm(TaskType, { model: shallowRef<Task | null>(null) })
useForm(TaskType, { model: ref({}) })
useForm(TaskType, { model: ref() })
useForm(TaskType, { model: computed({ get: () => task, set: (next) => void save(next) }) })
useForm(TextType, { model: ref('') })
// @ts-expect-error: text
useForm(TaskType, { model: ref({ title: 5 }) })
// @ts-expect-error: nothing of this form
useForm(TaskType, { model: ref({ titel: 'Misspelt' }) })
// @ts-expect-error: not a record
useForm(TaskType, { model: ref('text') })
// @ts-expect-error: not a ref
useForm(TaskType, { model: task })
// @ts-expect-error: a getter cannot be written to
useForm(TaskType, { model: () => task })
// @ts-expect-error: nor can this computed
useForm(TaskType, { model: computed(() => task) })

export const ProductType = defineType({
  fields: {
    slug: field(TextType, { derive: ({ parent }) => slugify(parent.data.title) }),
    short: field(TextType, { derive: ({ form }) => (form.data.title ? form.data.title.trim().slice(0, 9) : null) }),
    name: field(TextType, { derive: ({ parent }) => parent.data.first + ' ' + parent.data.maker.name }),
    total: field(MoneyType, { derive: ({ parent }) => parent.data.price * parent.data.qty, readonly: true }),
    fee: field(MoneyType, { derive: ({ parent }) => (parent.data.plan === 'free' || !parent.data.paid ? 0 : 5) }),
    sum: field(MoneyType, { derive: ({ form }) => form.data.lines.reduce((sum, line) => sum + line.price, 0) }),
    count: field(IntegerType, { derive: ({ form }) => [...form.data.lines].filter((line) => line.qty > 0).length }),
    days: field(IntegerType, { derive: ({ parent }) => daysBetween(parent.data.from, parent.data.to) }),
    due: field(DateType, { input: 'date', derive: ({ parent }) => new Date(parent.data.from) }),
    size: field(ChoiceType, { choices: ['s', 'l'], derive: ({ parent }) => (parent.data.weight > 9 ? 'l' : 's') }),
    billing: field(AddressType, { derive: ({ parent }) => parent.data.shipping }),
    net: field(MoneyType, { derive: ({ parent }: OptionContext<{ gross: number }>) => parent.data.gross / 1.2 }),
    country: field(ChoiceType, {
      choices: ['DE', 'FR'],
      onEdit({ view, parent }) {
        typeOf(view.data).is<'DE' | 'FR' | null>()
        parent.data.region = null
      },
    }),
    owner: field(ChoiceType, { onEdit: ({ form }) => void form.submit(), choices: ({ view }) => [view.path] }),
    qty: field(IntegerType, { onEdit: ({ parent }: OptionContext<{ edits: number }>) => parent.data.edits++ }),
    notes: field(CollectionType, { entryOptions: { readonly: ({ form }) => form.data.locked } }),
  },
})
typeOf(useForm(ProductType).data.owner).is<string | null>()
useForm(ProductType, { readonly: ref(false), onSubmit: (product) => typeOf(product.total).is<number>() })
const saving = useForm(TaskType, { readonly: () => saving.isSubmitting, onEdit: () => saving.submit() })
// @ts-expect-error: a number
field(MoneyType, { derive: ({ parent }) => slugify(parent.data.title) })
// @ts-expect-error: text
field(TextType, { derive: ({ parent }) => parent.data.price * 2 })
// @ts-expect-error: not a choice
field(ChoiceType, { choices: ['s', 'l'], derive: () => 'm' })
// @ts-expect-error: it was named as a number
field(TextType, { derive: ({ parent }: OptionContext<{ age: number }>) => slugify(parent.data.age) })
// @ts-expect-error: not a function
field(TextType, { derive: 'title' })
// @ts-expect-error: not a boolean
field(TextType, { readonly: 'yes' })

import { computed, h, reactive, ref } from 'vue'
import {
  CollectionType,
  defineType,
  field,
  FormRoot,
  FormRow,
  HiddenType,
  TextType,
  useForm,
  type CollectionView,
  type FormOf,
  type RootView,
  type View,
  type ViewOf,
} from 'vue-form-blocks'
import { typeOf } from './same'
import { TagType, TaskType, type Task } from './task'

declare const task: Task
declare const index: number
declare const path: string
declare function save(task: Task): Promise<void>

export const form = useForm(TaskType)
const { title, tags } = form.children

typeOf(title.data).is<string | null>()
typeOf(tags.children[0].children.label.data).is<string | null>()
typeOf(form.get('tags.0.label').data).is<string | null>()
typeOf(form.get(`tags.${index}`).data).is<{ label: string | null }>()
typeOf(form.get('tags[0].label').data).is<string | null>()
typeOf(tags.get('0').vars.index).is<number>()
typeOf(form.get(path)).is<View>()
// @ts-expect-error: no such child
void form.children.titel
// @ts-expect-error: there is no shorthand
void form.title
// @ts-expect-error: no such path
form.get('tags.0.lable')
// @ts-expect-error: an entry has a number
form.get('tags.first')
// @ts-expect-error: text has no children
form.get('title.length')
// @ts-expect-error: text
title.data = 5
// @ts-expect-error: vars are read only
title.vars.label = 'Title'

for (const tag of tags) typeOf(tag.children.label.data).is<string | null>()
for (const child of form) child.focus()
typeOf(tags.add({ label: 'New' }).children.label.data).is<string | null>()
tags.insert(0).parent.remove(0)
form.reset({ id: 2, title: null, tags: [{}] })
form.reset(task)
// @ts-expect-error: not an entry's data
tags.add({ label: 5 })
// @ts-expect-error: misspelt
tags.add({ lable: 'New' })
// @ts-expect-error: not an entry's data
tags.insert(0, 'New')
// @ts-expect-error: not a collection
title.add()
// @ts-expect-error: no such choice
form.reset({ status: 'closed' })
// @ts-expect-error: only the root submits
tags.submit()

const result = await form.submit(form.children.save)
if (result.valid) typeOf(result.data.title).is<string>()
// @ts-expect-error: it may have failed
void result.data

useForm(TaskType, { data: { title: 'Partial' } })
useForm(TaskType, { data: ref<Task | null>(null) })
useForm(TaskType, { data: computed(() => task), onSubmit: save })
useForm(TaskType, { data: reactive(task), onSubmit: (data) => save(data) })
typeOf(useForm(TaskType, { data: { id: 7, title: 'Literal' } }).data.id).is<number>()
typeOf(useForm(TaskType, { data: (): Task | undefined => task }).data.id).is<number | undefined>()
typeOf(useForm(TaskType, { data: null }).data).is<typeof form.data>()
typeOf(useForm(TaskType, { data: { tags: [{ id: 1, label: 'a' }] } }).data.tags[0].id).is<number | undefined>()
typeOf(useForm(defineType({ fields: { id: HiddenType } }), { data: task }).data.id).is<string | number | null>()
// @ts-expect-error: text
useForm(TaskType, { data: { title: 5 } })
// @ts-expect-error: text, also from a getter
useForm(TaskType, { data: () => ({ title: 5 }) })
// @ts-expect-error: an array, also in a ref
useForm(TaskType, { data: ref({ tags: 'a' }) })
// @ts-expect-error: nothing of this form
useForm(TaskType, { data: { titel: 'Misspelt' } })
// @ts-expect-error: without data there is no id
useForm(TaskType, { onSubmit: save })
// @ts-expect-error: no such field
useForm(TaskType, { onSubmit: (_, { form }) => form.children.titel })

const own = useForm(TaskType, {
  disabled: () => own.isSubmitting,
  onSubmit: async () => own.reset(),
  onInvalid: () => own.focus(),
})
typeOf(own.data.title).is<string | null>()

export const list = useForm(CollectionType, {
  entryType: TagType,
  data: [{ label: 'a' }],
  onSubmit: (all) => all[0].label.trim(),
})
typeOf(list.add().data).is<{ label: string | null }>()
typeOf(reactive({ form }).form.get('title').data).is<string | null>()

export const plain: View[] = [form, title, tags, list, useForm(TextType)]
export const roots: RootView[] = [form, list]
export const collection: CollectionView = tags
export const text: View<string | null> = title
export const tag: ViewOf<typeof TagType> = tags.children[0]
export const optional: ViewOf<typeof TagType> = useForm(
  defineType({ fields: { tag: field(TagType, { required: false }) } }),
).children.tag
export const renamed: FormOf<typeof TaskType> = useForm(TaskType, { name: 'other', data: task })
// @ts-expect-error: not the root
export const notRoot: RootView = title
// @ts-expect-error: not a collection
export const notCollection: CollectionView = title
// @ts-expect-error: text
export const notNumber: View<number | null> = title
// @ts-expect-error: another type's view
export const notTag: ViewOf<typeof TagType> = form
// @ts-expect-error: another type's form
export const notTask: FormOf<typeof TaskType> = useForm(TagType)

h(FormRoot, { form }, () => h(FormRow, { view: title, class: 'wide' }))
// @ts-expect-error: not a view
h(FormRow, { view: 'title' })

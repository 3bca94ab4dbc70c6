// Programs that used a name before the library did.
import { h, ref, watch } from 'vue'
import {
  ChoiceType,
  CollectionType,
  defineType,
  field,
  TextType,
  useForm,
  type RootView,
  type View,
  type ViewOf,
} from 'vue-form-blocks'
import { typeOf } from './same'
import { TaskType, type Task } from './task'

declare const task: Task

const CarType = defineType({
  parent: TaskType,
  options: {
    readonly: 'yes',
    derive: 3,
    model: ref({ title: 5 }),
    keepEdits: 'never' as 'never' | 'always',
    onEdit: (count: number) => count + 1,
    columns: ['name'],
    span: 'wide',
  },
  vars: (_, options) => ({ readonly: options.readonly.trim(), text: options.derive * options.onEdit(1) }),
})
const car = useForm(CarType, {
  data: task,
  readonly: 'no',
  derive: 4,
  model: ref({ title: 6 }),
  keepEdits: 'always',
  onEdit: (count) => typeOf(count).is<number>() ?? 0,
  columns: ['price'],
  span: 'narrow',
  onSubmit: (data) => typeOf(data.id).is<number>(),
})
typeOf(car.data.id).is<number>()
typeOf(car.vars.readonly).is<string>()
typeOf(car.vars.text).is<number>()
field(defineType({ parent: CarType, options: { readonly: 'maybe' } }), { readonly: 'no', derive: 1 })
field(CollectionType, { entryType: CarType, entryOptions: { readonly: 'no', onEdit: (count) => count } })
// @ts-expect-error: declared as a list
field(CarType, { columns: 2 })
// @ts-expect-error: declared as text
field(CarType, { readonly: true })
// @ts-expect-error: declared as a number
field(CarType, { derive: () => null })
// @ts-expect-error: not in the union
useForm(CarType, { keepEdits: true })

const SizeType = defineType({ parent: ChoiceType, options: { choices: ['s', 'l'], search: (text: string) => [text] } })
typeOf(useForm(SizeType, { search: (text) => [text.trim()] }).data).is<'s' | 'l' | null>()
field(SizeType, { search: (text) => [text], choices: [1, 2], constraints: (size) => size > 1 })
field(SizeType, { search: (text) => [text], choices: ({ view }) => [view.path.length] })

const form = useForm(TaskType)
declare const root: RootView
export const buttons = [
  h('button', { onClick: form.validate, onBlur: root.validate }),
  h('button', { onClick: root.reset }),
]
watch(ref('text'), form.validate)
watch(ref(task), form.reset)
;[task].forEach(form.reset)
for (const child of form) child.reset()
for (const child of [form.children.title, form.children.status]) child.reset('open')
for (const view of [form, car, root]) void view.validate().then(() => view.reset(null))
export const input: Parameters<typeof form.reset>[0] = { title: 'Tea' }

export const mock: Pick<View<string>, 'data' | 'reset' | 'validate'> = {
  data: '',
  reset: (data?: string) => void data,
  validate: async () => true,
}
export const narrow: Pick<ViewOf<typeof TextType>, 'reset'> = { reset: (data?: string | null) => void data }

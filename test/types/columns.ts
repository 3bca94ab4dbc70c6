import { CollectionType, field, TextType, useForm } from 'vue-form-blocks'
import { TaskType } from './task'

useForm(TaskType, { columns: 2 })
field(TaskType, { columns: 3, span: 1 })
field(TextType, { span: 'full' })
field(CollectionType, { entryType: TaskType, columns: 2, entryOptions: { columns: 2, span: 'full' } })
// @ts-expect-error: a number
useForm(TaskType, { columns: 'full' })
// @ts-expect-error: a number or 'full'
field(TextType, { span: 'half' })

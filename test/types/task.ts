import { ChoiceType, CollectionType, defineType, field, SubmitType, TextareaType, TextType } from 'vue-form-blocks'
import { string } from 'yup'

export const TagType = defineType({ name: 'tag', fields: { label: TextType } })

export const TaskType = defineType({
  name: 'task',
  fields: {
    title: field(TextType, { constraints: string().min(3), help: 'Keep it short.' }),
    notes: field(TextareaType, { required: false }),
    status: field(ChoiceType, { choices: { Open: 'open', Done: 'done' } }),
    tags: field(CollectionType, { entryType: TagType, allowAdd: true, allowDelete: true }),
    save: SubmitType,
  },
})

export interface Task {
  id: number
  title: string
  notes: string | null
  status: 'open' | 'done'
  tags: { label: string }[]
}

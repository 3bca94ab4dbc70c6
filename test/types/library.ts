import { defineComponent } from 'vue'
import * as blocks from 'vue-form-blocks'
import { typeFromSchema } from 'vue-form-blocks/yup'
import { number, object, string } from 'yup'
import { CategoryType } from './custom-types'
import { TaskType } from './task'

// All of this is compiled with `declaration`, so each export's inferred type must be one that a user can name.
const { defineType, defineTypeExtension, field, inGroups, useForm } = blocks

export const everyExport = { ...blocks }
export const OwnerType = defineType({
  parent: blocks.ChoiceType,
  options: { min: 1, team: 'core', choices: ({ parent }) => [parent.path], when: ({ form }) => form.data.shared },
})
export const ScaleType = defineType({ parent: blocks.DateType, options: { steps: 3, input: 'date' } })
export const LimitType = defineType({ parent: blocks.TextType, options: { max: 80 } })
export const TagsType = defineType({ parent: blocks.CollectionType, options: { entryType: TaskType } })
export const PinType = defineType({ parent: blocks.RepeatedType, options: { type: blocks.IntegerType } })
export const ShopType = defineType({
  parent: CategoryType,
  fields: { tree: CategoryType, owner: OwnerType, pin: PinType },
})
export const SchemaType = typeFromSchema(object({ name: string().required(), age: number() }))
export const title = field(blocks.TextType, { constraints: string().min(3) })
export const published = inGroups('publish', string())
export const extension = defineTypeExtension(blocks.TextType, { options: { trim: false } })
export const form = useForm(ShopType)
export const list = useForm(TagsType)
export const { children, data, vars, options, errors } = form
export const { choices } = form.children.owner.vars
export const submitted = form.submit()
export default defineComponent({ components: { FormRow: blocks.FormRow }, setup: () => ({ form: useForm(TaskType) }) })

// An extension that used these names before the library did.
import { ref } from 'vue'
import { defineType, defineTypeExtension, field, FormType, TextType, useForm } from 'vue-form-blocks'
import { typeOf } from '../same'

declare module 'vue-form-blocks' {
  interface ExtensionOptions {
    readonly?: 'yes' | 'no'
    derive?: string
    onEdit?: (count: number) => void
    model?: { value: string }
    keepEdits?: number
    columns?: string[]
    span?: boolean
  }
  interface Vars {
    readonly readonly?: 'yes' | 'no'
    readonly text?: number
  }
}

defineTypeExtension(FormType, {
  options: { readonly: 'no', derive: undefined },
  vars: (_, { readonly, derive }) => ({ readonly, text: derive?.length }),
})
const title = field(TextType, { readonly: 'yes', derive: 'name', onEdit: (count) => typeOf(count).is<number>() })
const form = useForm(defineType({ fields: { title } }), {
  data: { id: 7 },
  model: ref('Post'),
  keepEdits: 3,
  columns: ['title'],
  span: true,
})
typeOf(form.data.id).is<number>()
typeOf(form.options.readonly).is<'yes' | 'no' | undefined>()
typeOf(form.vars.readonly).is<'yes' | 'no' | undefined>()
typeOf(form.vars.text).is<number | undefined>()
// @ts-expect-error: declared as a word
field(TextType, { readonly: true })
// @ts-expect-error: declared as text
field(TextType, { derive: () => 'name' })
// @ts-expect-error: declared as a number
useForm(TextType, { keepEdits: true })

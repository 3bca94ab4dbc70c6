import { createApp, h, ref } from 'vue'
import * as types from 'vue-form-blocks'
import { looks } from '../../../playground/shell/looks'

const { defineType, field, FormRoot, useForm } = types
const optional = { required: false }

const ProductType = defineType({
  name: 'product',
  fields: {
    title: field(types.TextType, { help: 'As it is called in the shop.' }),
    notes: field(types.TextareaType, optional),
    code: field(types.TextType, optional),
    price: types.MoneyType,
    sizes: field(types.ChoiceType, { choices: { Small: 's', Large: 'l' }, multiple: true, expanded: true }),
    listed: types.CheckboxType,
    since: field(types.DateType, { widget: 'choice', years: [2026] }),
    tags: field(types.CollectionType, { allowAdd: true, allowDelete: true }),
    manual: field(types.UploadType, { maxSize: '1k' }),
    photos: field(types.UploadType, { ...optional, multiple: true, accept: 'image/*' }),
    save: types.SubmitType,
  },
})

const data = {
  title: 'Desk lamp',
  notes: 'Brass.\nMade to order.',
  price: 1200.5,
  sizes: ['s', 'l'],
  listed: true,
  since: '2026-02-28',
  tags: ['light', 'office'],
  manual: '/stored/manual.pdf',
  photos: ['/stored/front.svg', '/stored/side.svg'],
}

/** A saved record with files, which posts natively and can be made read-only. */
export function show(element, theme) {
  const readonly = ref(false)
  const setup = () => {
    const form = useForm(ProductType, { data, readonly, action: '/saved' })
    return () => [
      h(FormRoot, { form, themes: looks[theme].themes }),
      h('p', h('button', { onClick: () => (readonly.value = !readonly.value) }, 'Lock')),
      h('p', h('button', { form: 'product' }, 'Send')),
    ]
  }
  createApp({ setup }).mount(element)
}

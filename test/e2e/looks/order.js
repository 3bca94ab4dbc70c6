import { createApp, h } from 'vue'
import * as types from 'vue-form-blocks'
import { looks } from '../../../playground/shell/looks'

const { defineType, field, FormRoot, TextType, useForm } = types

const OrderType = defineType({
  name: 'order',
  fields: {
    name: field(TextType, { help: 'As on the door.' }),
    token: types.HiddenType,
    email: field(types.EmailType, { span: 2 }),
    pin: types.RepeatedType,
    size: field(types.ChoiceType, { choices: ['s', 'l'] }),
    title: field(TextType, { span: 'full' }),
    code: field(TextType, { span: 5 }),
    place: field(defineType({ fields: { street: TextType, city: TextType } }), { columns: 2, help: 'Where it goes.' }),
    items: field(types.CollectionType, {
      allowMove: true,
      allowAdd: true,
      allowDelete: true,
      columns: 2,
      defaultData: ['a', 'b'],
    }),
    gift: types.CheckboxType,
    undo: types.ResetType,
    save: types.SubmitType,
  },
})

/** Draws an order in one of the playground's looks, in the theme and the CSS of two modules, or with neither. */
export async function show({ look, modules, columns, dir }) {
  let themes = looks[look]?.themes
  let css = await looks[look]?.css(dir)
  if (modules) {
    themes = Object.values(await import(/* @vite-ignore */ modules.theme))
    css = await import(/* @vite-ignore */ `${modules.css}?inline`)
  }
  document.head.append(Object.assign(document.createElement('style'), { textContent: css?.default }))
  const setup = () => {
    const form = useForm(OrderType, { columns })
    return () => h(FormRoot, { form, themes })
  }
  createApp({ setup }).mount('main')
}

<script setup lang="ts">
import { h } from 'vue'
import {
  defineTheme,
  defineType,
  field,
  FormLabel,
  FormRow,
  FormWidget,
  TextType,
  useForm,
  type BlockProps,
} from 'vue-form-blocks'

const NoteType = defineType({
  name: 'note',
  fields: {
    title: field(TextType, { rowAttr: { class: 'type' }, labelAttr: { class: 'type' }, attr: { class: 'type' } }),
  },
})
const form = useForm(NoteType)

const theme = defineTheme({
  name: 'classes',
  blocks: {
    form_row: ({ view }: BlockProps) => h(FormRow, { view, class: 'theme' }),
    form_label: ({ view }: BlockProps) => h(FormLabel, { view, class: 'theme' }),
    text_widget: ({ view }: BlockProps) => h(FormWidget, { view, class: 'theme' }),
  },
})
</script>

<template>
  <FormRoot :form :themes="[theme]">
    <FormRow
      :view="form.children.title"
      class="call"
      :vars="{ labelAttr: { class: 'call' }, attr: { class: 'call' } }"
    />
  </FormRoot>
</template>

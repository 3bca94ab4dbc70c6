<script setup lang="ts">
import { defineComponent, h } from 'vue'
import { defineType, modelWidget, TextareaType, useForm } from 'vue-form-blocks'

// Stands in for the editor that you would import.
const Editor = defineComponent(
  (props: { modelValue: string }, { emit }) => {
    const set = (text: string) => emit('update:modelValue', text)
    return () =>
      h('div', [
        h('textarea', {
          value: props.modelValue,
          onInput: (event) => set((event.target as HTMLTextAreaElement).value),
        }),
        h('button', { type: 'button', onClick: () => set(`**${props.modelValue}**`) }, 'Bold'),
      ])
  },
  { props: ['modelValue'], emits: ['update:modelValue'] },
)

const RichTextType = defineType({
  name: 'rich_text',
  parent: TextareaType,
  blocks: { rich_text_widget: modelWidget(Editor) },
})

const form = useForm(defineType({ name: 'story', fields: { body: RichTextType } }))
</script>

<template>
  <FormRoot :form />
</template>

<script setup lang="ts">
import { ref } from 'vue'
import { defineType, SubmitType, TextType, useForm } from 'vue-form-blocks'

const done = ref('')
const edit = useForm(defineType({ name: 'edit', fields: { title: TextType, save: SubmitType } }), {
  onSubmit: ({ title }) => (done.value = `Saved ${title}`),
})
const removal = useForm(defineType({ name: 'removal', fields: { delete: SubmitType } }), {
  method: 'DELETE',
  onSubmit: () => (done.value = 'Deleted'),
})
</script>

<template>
  <FormRoot :form="edit" />
  <div style="display: flex; align-items: start; gap: 1rem">
    <FormWidget :view="edit.children.save" :form="edit.vars.id" />
    <FormRoot :form="removal" />
  </div>
  <output>{{ done }}</output>
</template>

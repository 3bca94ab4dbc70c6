<script setup lang="ts">
import { ref } from 'vue'
import { defineType, SubmitType, TextType, useForm } from 'vue-form-blocks'

const TodoType = defineType({ name: 'todo', fields: { title: TextType, save: SubmitType } })
const todos = ref([{ title: 'Water the plants' }, { title: 'Post the letter' }])
const forms = todos.value.map((data, index) =>
  useForm(TodoType, { data, onSubmit: (todo) => (todos.value[index] = todo) }),
)
</script>

<template>
  <FormRoot v-for="form in forms" :key="form.vars.id" :form />
  <output>{{ todos.map(({ title }) => title).join(', ') }}</output>
</template>

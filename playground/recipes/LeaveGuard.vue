<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue'
import { defineType, SubmitType, TextType, useForm } from 'vue-form-blocks'
import { onBeforeRouteLeave, RouterLink } from 'vue-router'

// Stands in for your API, which answers with what it has saved.
const save = async (memo: { subject: string }) => memo

const MemoType = defineType({ name: 'memo', fields: { subject: TextType, save: SubmitType } })
const form = useForm(MemoType, {
  data: { subject: 'Lunch' },
  onSubmit: async (memo, { form }) => form.reset(await save(memo), { keepEdits: true }),
})

onBeforeRouteLeave(() => !form.dirty || confirm('Leave without saving?'))

const askFirst = (event: Event) => form.dirty && event.preventDefault()
onMounted(() => addEventListener('beforeunload', askFirst))
onUnmounted(() => removeEventListener('beforeunload', askFirst))
</script>

<template>
  <FormRoot :form />
  <RouterLink to="/elsewhere">Go elsewhere</RouterLink>
</template>

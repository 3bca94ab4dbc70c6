<script setup lang="ts">
import { ref } from 'vue'
import { defineType, SubmitType, TextType, useForm } from 'vue-form-blocks'

const CommentType = defineType({ name: 'comment', fields: { text: TextType, send: SubmitType } })
const isLocked = ref(false)
const sent = ref('')
const form = useForm(CommentType, { onSubmit: ({ text }) => (sent.value = text) })
</script>

<template>
  <FormRoot
    :form
    class="compact"
    autocomplete="off"
    @keydown.esc="form.reset()"
    @submit="isLocked && $event.preventDefault()"
  />
  <label><input v-model="isLocked" type="checkbox" /> Cancel each submit</label>
  <output>{{ sent }}</output>
</template>

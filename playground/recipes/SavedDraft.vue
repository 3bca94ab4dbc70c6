<script setup lang="ts">
import { onMounted, watch } from 'vue'
import { defineType, field, FileType, PasswordType, SubmitType, TextType, useForm } from 'vue-form-blocks'

const ApplicationType = defineType({
  name: 'application',
  fields: {
    name: field(TextType, { attr: { autocomplete: 'username' } }),
    password: field(PasswordType, { attr: { autocomplete: 'new-password' } }),
    portrait: field(FileType, { required: false }),
    send: SubmitType,
  },
})
// Send the data first. The reset then leaves no changes, and so no draft.
const form = useForm(ApplicationType, { onSubmit: (_, { form }) => form.reset() })

const KEY = 'application-draft'
onMounted(() => form.patch(JSON.parse(localStorage.getItem(KEY) ?? 'null')))
watch(
  () => form.changes,
  (changes) => localStorage.setItem(KEY, JSON.stringify({ ...changes, password: undefined, portrait: undefined })),
)
</script>

<template>
  <FormRoot :form />
</template>

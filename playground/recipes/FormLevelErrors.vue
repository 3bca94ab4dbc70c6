<script setup lang="ts">
import { defineType, EmailType, SubmitType, useForm } from 'vue-form-blocks'

const LoginType = defineType({ name: 'login', fields: { email: EmailType, enter: SubmitType } })
const form = useForm(LoginType, { onSubmit: (_, { form }) => form.setErrors({ '': 'This account is locked.' }) })
</script>

<template>
  <FormRoot :form>
    <template #_login_errors="{ view }">
      <div v-if="view.errors.length" class="banner">
        <strong>You could not be logged in</strong>
        <FormErrors :view />
      </div>
    </template>
  </FormRoot>
</template>

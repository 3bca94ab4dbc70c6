<script setup lang="ts">
import { defineType, EmailType, field, inGroups, PasswordType, SubmitType, useForm } from 'vue-form-blocks'
import { string } from 'yup'

const UserType = defineType({
  fields: {
    email: field(EmailType, { attr: { autocomplete: 'username' } }),
    password: field(PasswordType, {
      attr: { autocomplete: 'new-password' },
      constraints: inGroups('registration', string().min(12, 'Use 12 characters.')),
    }),
  },
})
const RegistrationType = defineType({
  name: 'registration',
  options: { validationGroups: ['Default', 'registration'] },
  fields: { user: UserType, register: SubmitType },
})

const alone = useForm(defineType({ name: 'user', parent: UserType, fields: { save: SubmitType } }), { onSubmit() {} })
const registration = useForm(RegistrationType, { onSubmit() {} })
</script>

<template>
  <FormRoot :form="alone" />
  <hr />
  <FormRoot :form="registration" />
</template>

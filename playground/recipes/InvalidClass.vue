<script setup lang="ts">
import { defineType, EmailType, field, SubmitType, useForm } from 'vue-form-blocks'

const InviteType = defineType({
  name: 'invite',
  fields: {
    email: field(EmailType, { attr: ({ view }) => ({ class: { shake: !view.valid } }) }),
    send: SubmitType,
  },
})
const form = useForm(InviteType, { onSubmit() {} })
</script>

<template>
  <FormRoot :form>
    <template #form_row="{ view }">
      <FormRow :view :class="{ 'has-error': !view.valid }" />
    </template>
  </FormRoot>
</template>

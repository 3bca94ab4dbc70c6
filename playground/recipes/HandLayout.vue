<script setup lang="ts">
import { defineType, EmailType, TextType, useForm } from 'vue-form-blocks'

const GuestType = defineType({ name: 'guest', fields: { email: EmailType, firstName: TextType, lastName: TextType } })
const form = useForm(GuestType)
</script>

<template>
  <FormRoot :form>
    <div style="display: grid; grid-template-columns: 1fr 1fr; gap: 1rem">
      <FormRow :view="form.children.firstName" />
      <FormRow :view="form.children.lastName" />
    </div>
    <FormRest :view="form" />
    <p>We never share your address.</p>
  </FormRoot>
</template>

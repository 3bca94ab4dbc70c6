<script setup lang="ts">
import { defineType, EmailType, TextareaType, useForm } from 'vue-form-blocks'

const ContactType = defineType({ name: 'contact', fields: { email: EmailType, message: TextareaType } })
const form = useForm(ContactType)
</script>

<template>
  <FormRoot :form>
    <template #form_row="{ view, vars }">
      <FormRow :view :class="`row-${vars.blockPrefixes.at(-2)}`" />
    </template>
  </FormRoot>
</template>

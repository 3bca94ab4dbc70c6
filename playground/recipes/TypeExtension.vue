<script lang="ts">
import { defineType, defineTypeExtension, field, FormType, IntegerType, TextType, useForm } from 'vue-form-blocks'

declare module 'vue-form-blocks' {
  interface ExtensionOptions {
    badge?: string
  }
}

const badges = defineTypeExtension(FormType, { options: { badge: '' }, vars: (_, { badge }) => ({ badge }) })

// In main.ts: app.use(formPlugin, pluginOptions)
export const pluginOptions = { extensions: [badges] }
</script>

<script setup lang="ts">
const ServerType = defineType({
  name: 'server',
  fields: { host: TextType, port: field(IntegerType, { badge: 'Advanced' }) },
})
const form = useForm(ServerType)
</script>

<template>
  <FormRoot :form>
    <template #form_label="{ view, vars }">
      <FormLabel :view />
      <mark v-if="vars.badge">{{ vars.badge }}</mark>
    </template>
  </FormRoot>
</template>

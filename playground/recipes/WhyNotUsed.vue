<script setup lang="ts">
import { onMounted, ref } from 'vue'
import { defineType, EmailType, explainBlock, useForm } from 'vue-form-blocks'

const form = useForm(defineType({ name: 'newsletter', fields: { email: EmailType } }))

const found = ref<string[]>([])
onMounted(() => {
  found.value = explainBlock(form.children.email, 'widget')
    .filter((each) => each.found)
    .map(({ block, layer }) => `${block} in ${layer}`)
})
</script>

<template>
  <FormRoot :form>
    <!-- Never used for an email: `email_widget` is more specific, in whichever layer it is. -->
    <template #text_widget="{ control }"><input v-bind="control" class="mine" /></template>
  </FormRoot>
  <ol>
    <li v-for="each in found" :key="each">{{ each }}</li>
  </ol>
</template>

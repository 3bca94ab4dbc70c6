<script setup lang="ts">
import { defineType, TextType, useForm } from 'vue-form-blocks'

const FilterType = defineType({ name: 'filter', fields: { query: TextType } })
const named = useForm(FilterType, { name: 'products' })
const bare = useForm(FilterType, { name: '' })
</script>

<template>
  <FormRoot :form="named" />
  <FormRoot :form="bare" />
</template>

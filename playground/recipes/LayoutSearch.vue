<script setup lang="ts">
import { defineType, field, SearchType, useForm } from 'vue-form-blocks'

const SiteSearchType = defineType({ fields: { q: field(SearchType, { label: 'Search the site' }) } })
const form = useForm(SiteSearchType, { name: '', id: 'site', method: 'GET', action: '/' })
</script>

<template>
  <FormRoot :form role="search" />
  <slot />
</template>

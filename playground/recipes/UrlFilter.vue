<script setup lang="ts">
import { computed } from 'vue'
import { CheckboxType, ChoiceType, defineType, field, SearchType, useForm } from 'vue-form-blocks'
import { useRoute, useRouter } from 'vue-router'

const FilterType = defineType({
  name: 'shop_filter',
  fields: {
    q: field(SearchType, { label: 'Search', required: false }),
    tags: field(ChoiceType, { choices: ['new', 'sale'], multiple: true, expanded: true, required: false }),
    inStock: field(CheckboxType, { required: false }),
  },
})

const isSet = (value: unknown) => value !== null && value !== false

const route = useRoute()
const router = useRouter()
const model = computed({
  get: () => route.query,
  set(filter) {
    const query = Object.fromEntries(Object.entries(filter).filter(([, value]) => isSet(value)))
    // With `force`, the router also answers a write that leads back to the address that it has.
    router.push({ query, replace: query.q !== route.query.q, force: true })
  },
})
const form = useForm(FilterType, { model })
</script>

<template>
  <FormRoot :form />
  <button type="button" @click="router.back()">Back</button>
  <output>{{ route.fullPath }}</output>
</template>

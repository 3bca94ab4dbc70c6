<script setup lang="ts">
import { ChoiceType, defineType, field, useForm } from 'vue-form-blocks'

const regions: Record<string, string[]> = { France: ['Brittany', 'Provence'], Italy: ['Sicily', 'Tuscany'] }

const OriginType = defineType({
  name: 'origin',
  fields: {
    country: field(ChoiceType, { choices: Object.keys(regions), onEdit: ({ parent }) => (parent.data.region = null) }),
    region: field(ChoiceType, { choices: ({ parent }) => regions[parent.data.country] ?? [] }),
  },
})
const form = useForm(OriginType, { data: { country: 'Italy', region: 'Tuscany' } })
</script>

<template>
  <FormRoot :form />
  <button type="button" @click="form.reset({ country: 'France', region: 'Provence' })">Load another</button>
</template>

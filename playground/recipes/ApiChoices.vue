<script setup lang="ts">
import { ChoiceType, defineType, field, useForm } from 'vue-form-blocks'

// Stands in for fetch('/api/teams').then((response) => response.json()).
const loadTeams = async () => [
  { id: 1, name: 'Design' },
  { id: 2, name: 'Support' },
]

const TicketType = defineType({
  name: 'ticket',
  fields: { team: field(ChoiceType, { choices: loadTeams, choiceLabel: 'name', choiceValue: 'id' }) },
})
const form = useForm(TicketType, { data: { team: { id: 2, name: 'Support' } } })
</script>

<template>
  <FormRoot :form />
  <output>{{ form.data.team }}</output>
</template>

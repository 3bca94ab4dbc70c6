<script setup lang="ts">
import { useQuery, useQueryClient } from '@tanstack/vue-query'
import { defineType, IntegerType, SubmitType, TextType, useForm } from 'vue-form-blocks'

// Stands in for your API. Someone else adds a vote before each fetch.
const stored = { id: 1, title: 'Dark mode', votes: 0 }
const api = {
  get: async () => ({ ...stored, votes: ++stored.votes }),
  patch: async (changes: object) => ({ ...Object.assign(stored, changes) }),
}

const IdeaType = defineType({ name: 'idea', fields: { title: TextType, votes: IntegerType, save: SubmitType } })

const client = useQueryClient()
const queryKey = ['idea', 1]
const { data, refetch } = useQuery({ queryKey, queryFn: api.get })

const form = useForm(IdeaType, {
  data,
  keepEdits: true,
  async onSubmit() {
    const saved = await api.patch(form.changes)
    await client.cancelQueries({ queryKey })
    client.setQueryData(queryKey, saved)
  },
})
</script>

<template>
  <FormRoot :form />
  <button type="button" @click="refetch()">Refetch</button>
  <output>{{ form.changes }}</output>
</template>

<script setup lang="ts">
import { shallowRef } from 'vue'
import { defineType, SubmitType, useForm } from 'vue-form-blocks'
import { typeFromSchema } from 'vue-form-blocks/schema'
import * as z from 'zod'
import ExampleFrame from '../../shell/ExampleFrame.vue'

const Talk = z.object({
  title: z.string().min(5, 'Use at least 5 characters.'),
  summary: z.string().max(280).optional().describe('For the programme.'),
  day: z.date(),
  minutes: z.int().min(5).max(60).default(30),
  topics: z
    .string()
    .transform((text) => text.split(/\s*,\s*/))
    .describe('With commas between them. The handler gets a list.'),
})

const TalkType = defineType({ name: 'talk', parent: typeFromSchema(Talk), fields: { propose: SubmitType } })

const submitted = shallowRef<z.output<typeof Talk>>()
const form = useForm(TalkType, {
  onSubmit: (talk) => (submitted.value = talk),
  onInvalid: () => (submitted.value = undefined),
})
</script>

<template>
  <ExampleFrame :form :submitted>
    <FormRoot :form>
      <template #_talk_summary_widget="{ view }">
        <FormWidget :view />
        <small class="pg-counter">{{ view.data?.length ?? 0 }} / 280</small>
      </template>
    </FormRoot>
  </ExampleFrame>
</template>

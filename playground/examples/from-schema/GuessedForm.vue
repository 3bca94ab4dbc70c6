<script setup lang="ts">
import { shallowRef } from 'vue'
import { useForm } from 'vue-form-blocks'
import { typeFromJsonSchema } from 'vue-form-blocks/json-schema'
import ExampleFrame from '../../shell/ExampleFrame.vue'
import SubmitButton from './SubmitButton.vue'

const { schema, document } = defineProps<{ schema: object; document?: object }>()

const submitted = shallowRef()

function attempt() {
  try {
    const form = useForm(typeFromJsonSchema(schema, {}, { document }), {
      name: 'body',
      onSubmit: (data) => (submitted.value = data),
      onInvalid: () => (submitted.value = undefined),
    })
    return { form }
  } catch (error) {
    return { problem: (error as Error).message }
  }
}

const { form, problem } = attempt()
</script>

<template>
  <ExampleFrame v-if="form" :form :submitted>
    <FormRoot :form>
      <FormWidget :view="form" />
      <SubmitButton />
    </FormRoot>
  </ExampleFrame>
  <p v-else class="pg-own pg-card pg-problem" role="alert" lang="en" dir="ltr">{{ problem }}</p>
</template>

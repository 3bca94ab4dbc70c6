<script setup lang="ts">
const form = useForm(defineType({ name: 'note', fields: { body: TextareaType, size: NumberType } }), {
  data: { size: 1.5 },
})
const fromSchema = useForm(typeFromJsonSchema({ type: 'object', properties: { city: { type: 'string' } } }))

// @ts-expect-error What is auto-imported has its types.
const wrong: number = form.data.body
</script>

<template>
  <FormHelp :view="form" />
  <p>{{ useFlow() }}{{ wrong }}</p>
  <FormRoot :form>
    <FormRow :view="form.get('body')" />
  </FormRoot>
  <FormRoot :form="fromSchema" />
</template>

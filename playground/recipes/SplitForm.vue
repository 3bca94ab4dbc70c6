<script setup lang="ts">
import { h, ref } from 'vue'
import { defineType, EmailType, FormRow, TextType, useForm, type View } from 'vue-form-blocks'

// In an app, a file of its own with `defineProps<{ view: View }>()`.
const DeliveryStep = ({ view }: { view: View }) => [h('h4', 'Where to?'), h(FormRow, { view: view.get('city') })]

const DeliveryType = defineType({ fields: { city: TextType } })
const form = useForm(defineType({ name: 'checkout', fields: { email: EmailType, delivery: DeliveryType } }))
const step = ref(1)
</script>

<template>
  <FormRoot :form :render-rest="false">
    <FormRow v-if="step === 1" :view="form.children.email" />
    <DeliveryStep v-else :view="form.children.delivery" />
    <button type="button" @click="step = 3 - step">{{ step === 1 ? 'Next' : 'Back' }}</button>
  </FormRoot>
</template>

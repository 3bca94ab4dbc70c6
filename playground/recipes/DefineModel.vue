<script setup lang="ts">
import { defineType, NumberType, TextType, useForm, type DataOf } from 'vue-form-blocks'

const ParcelType = defineType({ name: 'parcel', fields: { contents: TextType, weight: NumberType } })

// In the parent: <ParcelEditor v-model="parcel" />
const model = defineModel<DataOf<typeof ParcelType>>()
const form = useForm(ParcelType, { model })
</script>

<template>
  <FormRoot :form />
  <output>{{ model }}</output>
</template>

<script lang="ts">
import { h } from 'vue'
import { defineTheme, defineType, field, FormRow, TextType, useForm, type BlockProps } from 'vue-form-blocks'

const rowsWith = (name: string) =>
  defineTheme({ name, blocks: { form_row: ({ view }: BlockProps) => h(FormRow, { view, class: name }) } })

// In main.ts: app.use(formPlugin, pluginOptions)
export const pluginOptions = { themes: [rowsWith('in-app')] }
</script>

<script setup lang="ts">
const PlaceType = defineType({ fields: { city: TextType } })
const TripType = defineType({
  name: 'trip',
  fields: { title: TextType, place: field(PlaceType, { theme: rowsWith('in-sub-form') }) },
})
const form = useForm(TripType)
const themes = [rowsWith('in-form')]
</script>

<template>
  <FormRoot :form :themes />
</template>

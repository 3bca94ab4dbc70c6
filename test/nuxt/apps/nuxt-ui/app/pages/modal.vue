<script setup>
import * as types from 'vue-form-blocks'

const { defineType, field, useForm } = types

const TripType = defineType({
  name: 'trip',
  fields: {
    email: field(types.EmailType, { attr: { icon: 'i-lucide-search' }, rowAttr: { class: 'pb-12' } }),
    size: field(types.ChoiceType, { choices: { Egal: '', Klein: 's' } }),
    country: types.CountryType,
    moment: types.DateTimeType,
    color: types.ColorType,
    insured: types.CheckboxType,
    save: field(types.SubmitType, { attr: { color: 'neutral' } }),
  },
})

const form = useForm(TripType, { data: { country: 'DE' } })
if (import.meta.client) window.form = form
</script>

<template>
  <UModal title="Reise" description="Ein Formular im Dialog">
    <UButton label="Öffnen" />
    <template #body><FormRoot :form /></template>
  </UModal>
</template>

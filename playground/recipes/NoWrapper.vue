<script setup lang="ts">
import { defineType, TextType, useForm } from 'vue-form-blocks'

const AddressType = defineType({ name: 'address', fields: { street: TextType, city: TextType } })
const form = useForm(defineType({ name: 'shop', fields: { name: TextType, address: AddressType } }))
</script>

<template>
  <FormRoot :form>
    <template #address_row="{ view }">
      <FormErrors :view />
      <FormRest :view />
    </template>
  </FormRoot>
</template>

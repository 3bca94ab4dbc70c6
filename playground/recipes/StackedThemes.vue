<script setup lang="ts">
import { h } from 'vue'
import { defineTheme, defineType, FormLabel, TextType, useForm, type BlockProps } from 'vue-form-blocks'

const labelsWith = (sign: string) => ({
  form_label: ({ view, vars }: BlockProps) => h(FormLabel, { view, vars: { label: `${vars.label} ${sign}` } }),
})
const base = defineTheme({ name: 'base', blocks: labelsWith('(base)') })
const brand = defineTheme({ name: 'brand', extends: base, blocks: labelsWith('(brand)') })
const admin = defineTheme({ name: 'admin', blocks: labelsWith('(admin)') })

const form = useForm(defineType({ name: 'page', fields: { title: TextType } }))
</script>

<template>
  <FormRoot :form :themes="[brand, admin]" />
</template>

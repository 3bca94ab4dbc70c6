<script setup lang="ts">
import { h } from 'vue'
import { defineType, EmailType, FormRoot, TextType, useForm, type RootProps } from 'vue-form-blocks'

const Panel = ({ view, vars }: RootProps) =>
  h('section', [h('h4', vars.label), h(FormRoot, { form: view.root }, vars.content)])
const PanelType = defineType({ name: 'panel', blocks: { panel_root: Panel } })

const team = useForm(defineType({ name: 'team', parent: PanelType, fields: { name: TextType } }))
const billing = useForm(defineType({ name: 'billing', parent: PanelType, fields: { email: EmailType } }))
</script>

<template>
  <FormRoot :form="team" />
  <FormRoot :form="billing" />
</template>

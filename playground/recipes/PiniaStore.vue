<script setup lang="ts">
import { defineStore, storeToRefs } from 'pinia'
import { defineType, IntegerType, TextType, useForm } from 'vue-form-blocks'

const useEditorStore = defineStore('editor', {
  state: () => ({ settings: { font: 'Inter', size: 14 } }),
  actions: {
    zoomIn() {
      this.settings.size++
    },
  },
})

const SettingsType = defineType({ name: 'settings', fields: { font: TextType, size: IntegerType } })
const store = useEditorStore()
const form = useForm(SettingsType, { model: storeToRefs(store).settings })
</script>

<template>
  <FormRoot :form />
  <button type="button" @click="store.zoomIn()">Zoom in</button>
  <output>{{ store.settings }}</output>
</template>

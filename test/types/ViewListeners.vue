<script setup lang="ts">
import { useForm, type RootView } from 'vue-form-blocks'
import { TaskType } from './task'

defineProps<{ root: RootView }>()
const form = useForm(TaskType)
</script>

<template>
  <button @click="root.reset">Reset</button>
  <button @click="form.validate">Check</button>
  <input @blur="form.children.title.validate" />
</template>

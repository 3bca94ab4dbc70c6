<script setup lang="ts">
import ColouredCode from './ColouredCode.vue'

defineProps<{ data: unknown; indent?: number }>()

// JSON has `{}` for a file.
const withFiles = (_: string, value: unknown) =>
  value instanceof File ? { name: value.name, size: value.size, type: value.type } : value
</script>

<template>
  <ColouredCode :code="JSON.stringify(data ?? null, withFiles, indent)" />
</template>

<script setup lang="ts">
import { computed } from 'vue'

const { data, indent = 0 } = defineProps<{ data: unknown; indent?: number }>()

const KINDS = ['key', 'string', 'literal']
const TOKEN = /("(?:[^"\\]|\\.)*")(?=:)|("(?:[^"\\]|\\.)*")|([\w.+-]+)|[^"\w-]+/g

// JSON has `{}` for a file.
const withFiles = (_: string, value: unknown) =>
  value instanceof File ? { name: value.name, size: value.size, type: value.type } : value

const tokens = computed(() =>
  [...JSON.stringify(data ?? null, withFiles, indent).matchAll(TOKEN)].map(([text, ...groups]) => ({
    text,
    kind: KINDS[groups.findIndex(Boolean)],
  })),
)
</script>

<template>
  <code class="pg-json" dir="ltr">
    <span v-for="({ text, kind }, index) in tokens" :key="index" :class="kind && `pg-${kind}`">{{ text }}</span>
  </code>
</template>

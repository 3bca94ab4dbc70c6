<script setup lang="ts">
import type { BlockProps } from 'vue-form-blocks'

defineProps<BlockProps>()
</script>

<template>
  <FormWidget :view />
  <span class="pg-counter" dir="ltr">{{ String(view.value).length }} / {{ vars.attr.maxlength }}</span>
</template>

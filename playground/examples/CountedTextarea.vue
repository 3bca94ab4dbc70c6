<script setup lang="ts">
import type { Vars, View } from 'vue-form-blocks'

defineProps<{ view: View; vars: Vars }>()
</script>

<template>
  <FormWidget :view />
  <span class="pg-counter" dir="ltr">{{ String(view.value).length }} / {{ vars.attr.maxlength }}</span>
</template>

<script setup lang="ts">
import type { View, WidgetProps } from 'vue-form-blocks'

defineProps<WidgetProps<View<number | null>>>()
</script>

<template>
  <label :for="control.id">{{ vars.label }} {{ view.data?.toFixed() }}</label>
  <input v-bind="control" @blur="control.onBlur" />
  <FormErrors :view />
  <!-- @vue-expect-error: a number -->
  {{ view.data?.trim() }}
  <!-- @vue-expect-error: text -->
  {{ vars.id.toFixed() }}
  <!-- @vue-expect-error: no such prop -->
  <FormErrors :view="views" />
</template>

<script setup lang="ts">
defineProps<{ view: object }>()
</script>

<template>
  <p>The app's own FormHelp</p>
</template>

<script setup vapor>
defineProps({ shown: { type: Boolean, default: true } })
const model = defineModel({ type: String })
</script>

<template>
  <div class="outer"><input v-if="shown" v-model="model" /></div>
</template>

<script setup vapor>
import PlainInput from './PlainInput.vue'

defineOptions({ inheritAttrs: false })
defineProps({ shown: { type: Boolean, default: true } })
const model = defineModel({ type: String })
</script>

<template><b>@</b><PlainInput v-if="shown" v-model="model" /></template>

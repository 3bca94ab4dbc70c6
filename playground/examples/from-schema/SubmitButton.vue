<script setup lang="ts">
import { useLook } from 'vue-form-blocks'

const look = useLook()
</script>

<template>
  <div :class="look('button-row')"><button type="submit" :class="look('primary-button')">Submit</button></div>
</template>

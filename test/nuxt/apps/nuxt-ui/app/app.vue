<script setup>
import { useHead, useRoute } from '#imports'

useHead({ title: 'Form', htmlAttrs: { lang: useRoute().path === '/' ? 'en' : 'de' } })
</script>

<template>
  <UApp>
    <main class="max-w-160 p-4"><NuxtPage /></main>
  </UApp>
</template>

<script setup>
import { onMounted, useRoute } from '#imports'
import { suiteForm } from '~/suite/suite-form.js'

const { component: SuiteForm, made } = suiteForm(useRoute().params.form)
onMounted(() => (window.made = made))
</script>

<template>
  <SuiteForm />
</template>

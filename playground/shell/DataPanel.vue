<script setup lang="ts">
import { useId } from 'vue'
import type { RootView } from 'vue-form-blocks'
import JsonCode from './JsonCode.vue'

defineProps<{ form: RootView; member: 'data' | 'changes' }>()

const headingId = useId()

const FLAGS = ['valid', 'dirty', 'touched', 'pending'] as const
</script>

<template>
  <section class="pg-own pg-panel" lang="en" dir="ltr" :aria-labelledby="headingId">
    <header>
      <h2 :id="headingId">form.{{ member }}</h2>
      <ul class="pg-flags">
        <li v-for="flag in FLAGS" :key="flag" :class="{ 'pg-on': form[flag] }">
          <span v-if="!form[flag]" class="pg-unseen">not </span>{{ flag }}
        </li>
      </ul>
    </header>
    <pre tabindex="0" data-live><JsonCode :data="form[member]" :indent="2" /></pre>
  </section>
</template>

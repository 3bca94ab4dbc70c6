<script setup lang="ts">
import { ref } from 'vue'
import ColouredCode from './ColouredCode.vue'
import type { SourceFile } from './sources'

defineProps<{ files: SourceFile[] }>()

const chosen = ref(0)
</script>

<template>
  <section class="pg-own pg-panel pg-files" lang="en" dir="ltr" aria-label="Source">
    <header>
      <button
        v-for="({ name }, index) in files"
        :key="name"
        type="button"
        :aria-pressed="index === chosen"
        @click="chosen = index"
      >
        {{ name.split('/').at(-1) }}
      </button>
    </header>
    <!-- The key makes each file start at its top. -->
    <pre :key="chosen" tabindex="0"><ColouredCode :code="files[chosen].code" /></pre>
  </section>
</template>

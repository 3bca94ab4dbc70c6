<script setup lang="ts">
import { inject } from 'vue'
import type { RootView } from 'vue-form-blocks'
import { FormInspector } from 'vue-form-blocks/inspector'
import DataPanel from './DataPanel.vue'
import JsonCode from './JsonCode.vue'

/** `submitted` is what the form's `onSubmit` was last given. `sendsChanges` is for a form that sends only those. */
defineProps<{ form: RootView; submitted?: unknown; sendsChanges?: boolean }>()

const inspect = inject('inspect', false)
</script>

<template>
  <div class="pg-split">
    <div class="pg-card pg-stage">
      <slot />
      <div class="pg-own" lang="en" dir="ltr">
        <div role="status">
          <p v-if="submitted" class="pg-success">
            {{ sendsChanges ? 'Saved. This is all that was sent:' : 'Submitted. This is what the handler got:' }}
          </p>
        </div>
        <pre v-if="submitted" class="pg-submitted" data-submitted><JsonCode :data="submitted" :indent="2" /></pre>
      </div>
    </div>
    <div class="pg-side">
      <FormInspector v-if="inspect" :form />
      <DataPanel v-else :form :member="sendsChanges ? 'changes' : 'data'" />
    </div>
  </div>
</template>

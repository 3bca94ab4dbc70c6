<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { bodiesIn, readSource } from './from-schema/bodies'
import GuessedForm from './from-schema/GuessedForm.vue'
import { samples } from './from-schema/samples'
import ZodForm from './from-schema/ZodForm.vue'

const text = ref(samples['A JSON Schema'])
const source = computed(() => readSource(text.value))
const bodies = computed(() => bodiesIn(source.value.json))
const operation = ref(0)
watch(bodies, () => (operation.value = bodies.value[operation.value] ? operation.value : 0))
const body = computed(() => bodies.value[operation.value])

const problem = computed(
  () => source.value.problem ?? (body.value ? undefined : 'No operation of this document has a request body.'),
)

// Each schema gets a form of its own.
const version = ref(0)
watch(body, () => version.value++)
</script>

<template>
  <div class="pg-schemas">
    <section class="pg-own pg-card pg-source" lang="en" dir="ltr">
      <div class="pg-source-bar">
        <label for="pg-source">A JSON Schema, or an OpenAPI document, as JSON</label>
        <button v-for="(sample, name) in samples" :key="name" type="button" @click="text = sample">{{ name }}</button>
      </div>
      <textarea id="pg-source" v-model="text" rows="12" spellcheck="false" aria-describedby="pg-source-problem" />
      <p id="pg-source-problem" class="pg-problem" role="status">{{ problem }}</p>
      <div v-if="body?.document" class="pg-source-bar">
        <label for="pg-operation">Operation</label>
        <select id="pg-operation" v-model="operation">
          <option v-for="({ name }, index) in bodies" :key="name" :value="index">{{ name }}</option>
        </select>
      </div>
    </section>
    <GuessedForm v-if="!problem" :key="version" :schema="body.schema" :document="body.document" />

    <h2 class="pg-own" lang="en">From zod, with one slot</h2>
    <ZodForm />
  </div>
</template>

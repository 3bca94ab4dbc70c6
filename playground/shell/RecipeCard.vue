<script setup lang="ts">
import { createApp, onBeforeUnmount, onMounted, useTemplateRef } from 'vue'
import { formPlugin } from 'vue-form-blocks'
import { RouterView } from 'vue-router'
import ColouredCode from './ColouredCode.vue'
import { pluginsAround } from './recipe-plugins'
import type { Recipe } from './recipes'
import { wording } from './shown'

const { recipe } = defineProps<{ recipe: Recipe }>()

// An app of its own, since some recipes change every form of theirs.
const app = createApp(RouterView).use(formPlugin, { ...wording, ...recipe.module.pluginOptions })
const { router, pinia, query } = pluginsAround(recipe.module.default)
app.use(router).use(pinia).use(query)
const demo = useTemplateRef('demo')
onMounted(() => app.mount(demo.value!))
onBeforeUnmount(() => app.unmount())
</script>

<template>
  <article :id="recipe.name" class="pg-card pg-recipe">
    <div>
      <div class="pg-own" lang="en" dir="ltr">
        <h3>{{ recipe.title }}</h3>
        <p>
          <component :is="index % 2 ? 'code' : 'span'" v-for="(piece, index) in recipe.text.split('`')" :key="index">
            {{ piece }}
          </component>
        </p>
      </div>
      <div ref="demo" class="pg-demo" />
    </div>
    <div class="pg-own pg-panel" lang="en" dir="ltr">
      <header>{{ recipe.name }}.vue</header>
      <pre tabindex="0"><ColouredCode :code="recipe.code" /></pre>
    </div>
  </article>
</template>

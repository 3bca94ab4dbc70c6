<script setup lang="ts">
import { onMounted } from 'vue'
import RecipeCard from './RecipeCard.vue'
import { chapters } from './recipes'

// The browser looked for the anchor before this page had loaded.
onMounted(() => document.getElementById(location.hash.slice(1))?.scrollIntoView())
</script>

<template>
  <nav class="pg-own pg-contents" lang="en" dir="ltr" aria-label="Recipes">
    <div v-for="{ title, recipes } in chapters" :key="title">
      <p>{{ title }}</p>
      <a v-for="recipe in recipes" :key="recipe.name" :href="`#${recipe.name}`">{{ recipe.title }}</a>
    </div>
  </nav>
  <section v-for="{ title, recipes } in chapters" :key="title">
    <h2 class="pg-own pg-chapter" lang="en">{{ title }}</h2>
    <RecipeCard v-for="recipe in recipes" :key="recipe.name" :recipe />
  </section>
</template>

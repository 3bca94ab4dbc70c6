<script setup lang="ts">
import { computed, provide } from 'vue'
import { locales, nameOf } from './languages'
import { looks } from './looks'
import PageMenu from './PageMenu.vue'
import { pages } from './pages'
import { settings, shown } from './shown'
import SourcePanel from './SourcePanel.vue'

// A production build holds no inspector.
const canInspect = import.meta.env.DEV
provide(
  'inspect',
  computed(() => canInspect && settings.inspect),
)
</script>

<template>
  <header class="pg-own pg-bar" lang="en">
    <p class="pg-brand"><img src="./logo.svg" alt="" width="28" height="28" />vue-form-blocks</p>
    <PageMenu />
  </header>

  <main class="pg-main">
    <div class="pg-own pg-head" lang="en">
      <div>
        <h1>{{ pages[shown.page].title }}</h1>
        <p dir="auto">{{ pages[shown.page].lead }}</p>
      </div>
      <div class="pg-switches" role="group" aria-label="Settings">
        <div>
          <label for="pg-theme">Theme</label>
          <select id="pg-theme" v-model="settings.theme" :disabled="!!pages[shown.page].css">
            <option v-for="({ title }, value) in looks" :key="value" :value>{{ title }}</option>
          </select>
        </div>
        <div>
          <label for="pg-locale">Language</label>
          <select id="pg-locale" v-model="settings.locale">
            <option v-for="value in locales" :key="value" :value :lang="value">{{ nameOf(value) }}</option>
          </select>
        </div>
        <label class="pg-toggle"><input v-model="settings.dark" type="checkbox" role="switch" />Dark</label>
        <label v-if="canInspect && shown.page !== 'recipes'" class="pg-toggle"
          ><input v-model="settings.inspect" type="checkbox" role="switch" />Inspector</label
        >
        <label v-if="pages[shown.page].sources" class="pg-toggle"
          ><input v-model="settings.source" type="checkbox" role="switch" />Source</label
        >
      </div>
    </div>

    <div class="pg-page" :class="{ 'pg-with-files': shown.files }">
      <SourcePanel v-if="shown.files" :key="shown.page" :files="shown.files" />
      <div class="pg-example">
        <FormTheme :themes="shown.themes">
          <component :is="shown.example" />
        </FormTheme>
      </div>
    </div>
  </main>
</template>

<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { pages } from './pages'
import { addressOf } from './settings'
import { goTo, settings, shown } from './shown'

const groups = [...new Set(Object.values(pages).map(({ group }) => group))]
const pagesIn = (group: string) => Object.keys(pages).filter((page) => pages[page].group === group)

/** Only a narrow window has the button. A wide one always shows the links. */
const isOpen = ref(false)
const button = useTemplateRef('button')

function close() {
  if (isOpen.value) button.value!.focus()
  isOpen.value = false
}

function open(page: string) {
  goTo(page)
  close()
}
</script>

<template>
  <nav class="pg-menu" aria-label="Examples" @keydown.esc="close">
    <button ref="button" type="button" :aria-expanded="isOpen" aria-controls="pg-pages" @click="isOpen = !isOpen">
      Menu
    </button>
    <div id="pg-pages">
      <div v-for="(group, index) in groups" :key="group">
        <p :id="`pg-group-${index}`">{{ group }}</p>
        <ul :aria-labelledby="`pg-group-${index}`">
          <li v-for="page in pagesIn(group)" :key="page">
            <a
              :href="addressOf({ ...settings, page })"
              :aria-current="page === shown.page ? 'page' : undefined"
              @click.exact.prevent="open(page)"
              >{{ pages[page].title }}</a
            >
          </li>
        </ul>
      </div>
    </div>
  </nav>
</template>

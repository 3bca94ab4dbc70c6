import { VueQueryPlugin } from '@tanstack/vue-query'
import { createPinia } from 'pinia'
import { h, type Component } from 'vue'
import { createMemoryHistory, createRouter, RouterLink } from 'vue-router'

/** What a recipe may assume of its app. It is the page at `/`, in a history that leaves the browser's address alone. */
export function pluginsAround(recipe: Component) {
  const elsewhere = { render: () => h(RouterLink, { to: '/' }, () => 'Back to the form') }
  const routes = [
    { path: '/', component: recipe },
    { path: '/elsewhere', component: elsewhere },
  ]
  return {
    router: createRouter({ history: createMemoryHistory(), routes }),
    pinia: createPinia(),
    query: VueQueryPlugin,
  }
}

import { readdirSync, readFileSync } from 'node:fs'
import tailwindcss from '@tailwindcss/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { alias } from '../alias.ts'

const themeFolder = new URL('../src/themes/vuetify/', import.meta.url)

/** Vuetify has a module for each component. */
const vuetifyModules = [
  ...readdirSync(themeFolder).flatMap(
    (file) => readFileSync(new URL(file, themeFolder), 'utf8').match(/(?<=from ')vuetify[^']*/g) ?? [],
  ),
  'vuetify/iconsets/mdi-svg',
  'vuetify/locale',
]

export default defineConfig({
  plugins: [vue(), tailwindcss()],
  resolve: { alias },
  cacheDir: '../.cache/playground',
  // For older browsers, `light-dark()` is rewritten in a way that does not follow the dark switch.
  build: { cssTarget: ['chrome123', 'firefox120', 'safari17.5'] },
  // A dependency that is found only when a page opens would reload the browser, and lose what was typed.
  optimizeDeps: {
    include: [
      'vue',
      'vee-validate',
      'yup',
      'element-plus',
      ...vuetifyModules,
      '@internationalized/date',
      'pinia',
      'vue-router',
      'zod',
      '@cfworker/json-schema',
    ],
  },
})

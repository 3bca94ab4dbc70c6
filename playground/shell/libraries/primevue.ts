import { definePreset } from '@primeuix/themes'
import Aura from '@primeuix/themes/aura'
import PrimeVue from 'primevue/config'
import { primeVueTheme } from 'vue-form-blocks/themes/primevue'
import type { Library } from '../looks'

// Its stock green and red are too pale for WCAG AA.
const preset = definePreset(Aura, {
  semantic: {
    colorScheme: {
      light: { primary: { color: '{primary.700}', hoverColor: '{primary.800}', activeColor: '{primary.900}' } },
    },
  },
  components: {
    message: {
      colorScheme: {
        dark: { error: { color: '{red.400}', simple: { color: '{red.400}' } } },
        light: { error: { color: '{red.700}' } },
      },
    },
  },
})

export default {
  themes: [primeVueTheme],
  install: (app) => app.use(PrimeVue, { theme: { preset, options: { darkModeSelector: '.dark' } } }),
  follow(shown) {
    // PrimeVue adds these itself, and some of their rules hold for the whole page.
    const sheets = globalThis.document?.querySelectorAll<HTMLStyleElement>('style[data-primevue-style-id]') ?? []
    for (const sheet of sheets) sheet.media = shown ? 'all' : 'not all'
  },
} satisfies Library as Library

import { vuetifyTheme } from 'vue-form-blocks/themes/vuetify'
import { createVuetify } from 'vuetify'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import { ar, de, es, fr, it, ja, nl, pl, pt, ru, zhHans } from 'vuetify/locale'
import type { Library } from '../looks'

const vuetify = createVuetify({
  icons: { defaultSet: 'mdi', aliases, sets: { mdi } },
  locale: { messages: { ar, de, es, fr, it, ja, nl, pl, pt, ru, zh: zhHans } },
  // Its stock blue and red are too pale for WCAG AA on a dark field.
  theme: { defaultTheme: 'light', themes: { dark: { colors: { primary: '#90caf9', error: '#ffb4ab' } } } },
})

export default {
  themes: [vuetifyTheme],
  install: (app) => app.use(vuetify),
  follow(shown) {
    // Vuetify adds this one itself, with class names that Bootstrap has too.
    const sheet = globalThis.document?.querySelector<HTMLStyleElement>('#vuetify-theme-stylesheet')
    if (sheet) sheet.media = shown ? 'all' : 'not all'
    if (!shown) return
    vuetify.theme.change(shown.dark ? 'dark' : 'light')
    vuetify.locale.current.value = shown.locale.split('-')[0]
  },
} satisfies Library as Library

import type { App } from 'vue'
import type { Theme } from 'vue-form-blocks'
import { bootstrap5HorizontalTheme, bootstrap5Theme } from 'vue-form-blocks/themes/bootstrap5'
import { daisyTheme } from 'vue-form-blocks/themes/daisyui'
import { tableTheme } from 'vue-form-blocks/themes/table'
import { tailwindTheme } from 'vue-form-blocks/themes/tailwind'

/** A component library, set up as an app would have it. */
export interface Library {
  themes: Theme[]
  /** Runs once, before the library is first shown. */
  install?(app: App): void
  /** Runs whenever the page changes: with what it shows, or with nothing once another look is on show. */
  follow?(shown?: { dark: boolean; locale: string }): void
}

/** A theme, and the stylesheet that an app would load for it. */
export interface Look {
  title: string
  themes: Theme[]
  css(direction: string): Promise<{ default: string }>
  /** Loads the theme of a component library, which then stands in for `themes`. */
  library?(): Promise<{ default: Library }>
}

const plain = () => import('vue-form-blocks/style.css?inline')
const bootstrap = (direction: string) =>
  direction === 'rtl'
    ? import('bootstrap/dist/css/bootstrap.rtl.min.css?inline')
    : import('bootstrap/dist/css/bootstrap.min.css?inline')
const tailwind = () => import('../styles/tailwind.css?inline')

export const looks: Record<string, Look> = {
  div: { title: 'Div', themes: [], css: plain },
  table: { title: 'Table', themes: [tableTheme], css: plain },
  bootstrap5: { title: 'Bootstrap 5', themes: [bootstrap5Theme], css: bootstrap },
  'bootstrap5-horizontal': { title: 'Bootstrap horizontal', themes: [bootstrap5HorizontalTheme], css: bootstrap },
  tailwind: { title: 'Tailwind', themes: [tailwindTheme], css: tailwind },
  daisyui: { title: 'daisyUI', themes: [daisyTheme], css: () => import('../styles/daisyui.css?inline') },
  vuetify: {
    title: 'Vuetify',
    themes: [],
    css: () => import('../styles/vuetify.css?inline'),
    library: () => import('./libraries/vuetify'),
  },
  'element-plus': {
    title: 'Element Plus',
    themes: [],
    css: () => import('../styles/element-plus.css?inline'),
    library: () => import('./libraries/element-plus'),
  },
  primevue: {
    title: 'PrimeVue',
    themes: [],
    // PrimeVue brings its styles with each component.
    css: async () => ({ default: '' }),
    library: () => import('./libraries/primevue'),
  },
}

import { defineTheme, type Theme } from '../../index.js'
import { dateBlocks } from '../library/blocks.js'
import { libraryLayout } from '../library/layout.js'
import { buttons } from './buttons.js'
import { checks } from './checks.js'
import { inputs } from './inputs.js'
import { ColorField, DateField, DateTimeField, TimeField } from './pickers.js'
import { SearchBox } from './search-box.js'
import { Select } from './select.js'
import { Steps, Tabs } from './steps.js'
import { Tags } from './tags.js'

/**
 * Draws forms with Nuxt UI 4's components, which follow the app's colours, `app.config` and dark mode.
 * @example export default defineNuxtConfig({ modules: ['@nuxt/ui', 'vue-form-blocks/nuxt'] })
 */
export const nuxtUiTheme: Theme = defineTheme({
  name: 'nuxt-ui',
  // theme.css is made of Nuxt UI's variables, so Tailwind need not read this package.
  extends: libraryLayout('fb-nu'),
  blocks: {
    ...inputs,
    ...checks,
    ...buttons,
    ...dateBlocks({ date: DateField, time: TimeField, datetime: DateTimeField }),
    color_widget: ColorField,
    choice_widget_collapsed: Select,
    autocomplete_widget: SearchBox,
    tags_widget: Tags,
    flow_steps: Steps,
    tabs_list: Tabs,
  },
})

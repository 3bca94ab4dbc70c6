import { defineTheme, type Theme } from '../../index.js'
import { dateBlocks } from '../library/blocks.js'
import { libraryLayout } from '../library/layout.js'
import { Autocomplete } from './autocomplete.js'
import { buttons } from './buttons.js'
import { checks } from './checks.js'
import { Errors } from './errors.js'
import { inputs } from './inputs.js'
import { ColorField, DateField, DateTimeField, TimeField } from './pickers.js'
import { Select } from './select.js'
import { Steps, Tabs } from './steps.js'
import { Tags } from './tags.js'

/**
 * Draws forms with PrimeVue 4's components, which follow the app's preset and dark mode.
 * @example app.use(PrimeVue, { theme: { preset: Aura } }).use(formPlugin, { themes: [primeVueTheme] })
 */
export const primeVueTheme: Theme = defineTheme({
  name: 'primevue',
  // PrimeVue loads a class only with its component, so none is borrowed: theme.css is made of its design tokens.
  extends: libraryLayout('fb-p'),
  blocks: {
    ...inputs,
    ...checks,
    ...buttons,
    ...dateBlocks({ date: DateField, time: TimeField, datetime: DateTimeField }),
    color_widget: ColorField,
    form_errors: Errors,
    choice_widget_collapsed: Select,
    autocomplete_widget: Autocomplete,
    tags_widget: Tags,
    flow_steps: Steps,
    tabs_list: Tabs,
  },
})

import { defineTheme, type Theme } from '../../index.js'
import { dateBlocks } from '../library/blocks.js'
import { libraryLayout } from '../library/layout.js'
import { buttons } from './buttons.js'
import { checks } from './checks.js'
import { inputs } from './inputs.js'
import { ColorField, DateField, DateTimeField, TimeField } from './pickers.js'
import { Row } from './row.js'
import { Autocomplete, Select } from './selects.js'
import { Stepper, Tabs } from './steps.js'
import { Tags } from './tags.js'

/**
 * Draws forms with Vuetify 4's components, which follow the app's defaults and theme.
 * @example app.use(createVuetify()).use(formPlugin, { themes: [vuetifyTheme] })
 */
export const vuetifyTheme: Theme = defineTheme({
  name: 'vuetify',
  extends: libraryLayout('fb-v', {
    label: 'v-label',
    'check-label': 'v-label v-label--clickable',
    help: 'v-messages',
    errors: 'v-messages',
    summary: 'fb-v-form-errors',
  }),
  blocks: {
    ...inputs,
    ...checks,
    ...buttons,
    ...dateBlocks({ date: DateField, time: TimeField, datetime: DateTimeField }),
    form_row: Row,
    color_widget: ColorField,
    choice_widget_collapsed: Select,
    autocomplete_widget: Autocomplete,
    tags_widget: Tags,
    flow_steps: Stepper,
    tabs_list: Tabs,
  },
})

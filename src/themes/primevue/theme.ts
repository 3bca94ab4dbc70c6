import { defineTheme, type Theme } from '../../index.js'
import { handOn, unlessInParts } from '../library/blocks.js'
import { Autocomplete } from './autocomplete.js'
import { AddButton, Button, MoveButtons, RemoveButton } from './buttons.js'
import { Checkbox, Radio, Switch } from './checks.js'
import { layout } from './classes.js'
import { Errors } from './errors.js'
import { FileInput, Input, Range, Textarea } from './inputs.js'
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
  extends: layout,
  blocks: {
    form_errors: Errors,
    form_widget_simple: Input,
    money_widget: handOn('form_widget_simple'),
    percent_widget: handOn('form_widget_simple'),
    textarea_widget: Textarea,
    range_widget: Range,
    file_widget: FileInput,
    color_widget: ColorField,
    date_widget: unlessInParts(DateField),
    time_widget: unlessInParts(TimeField),
    datetime_widget: unlessInParts(DateTimeField),
    choice_widget_collapsed: Select,
    autocomplete_widget: Autocomplete,
    tags_widget: Tags,
    checkbox_widget_box: Checkbox,
    checkbox_widget_switch: Switch,
    radio_widget: Radio,
    button_widget: Button,
    collection_add: AddButton,
    collection_entry_remove: RemoveButton,
    collection_entry_move: MoveButtons,
    flow_steps: Steps,
    tabs_list: Tabs,
  },
})

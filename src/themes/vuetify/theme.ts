import { defineTheme, type Theme } from '../../index.js'
import { handOn, unlessInParts } from '../library/blocks.js'
import { AddButton, Button, MoveButtons, RemoveButton } from './buttons.js'
import { Checkbox, Radio, Switch } from './checks.js'
import { layout } from './classes.js'
import { FileInput, Slider, Textarea, TextField } from './inputs.js'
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
  extends: layout,
  blocks: {
    form_row: Row,
    form_widget_simple: TextField,
    money_widget: handOn('form_widget_simple'),
    percent_widget: handOn('form_widget_simple'),
    textarea_widget: Textarea,
    range_widget: Slider,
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
    flow_steps: Stepper,
    tabs_list: Tabs,
  },
})

import { defineTheme, type Theme } from '../../index.js'
import { handOn, unlessInParts } from '../library/blocks.js'
import { AddButton, Button, MoveButtons, RemoveButton } from './buttons.js'
import { Checkbox, Radio, Switch } from './checks.js'
import { layout } from './classes.js'
import { ColorPicker, FileInput, Input, Slider, Textarea } from './inputs.js'
import { DateField, DateTimeField, TimeField } from './pickers.js'
import { Autocomplete, Select } from './selects.js'
import { Steps } from './steps.js'
import { Tags } from './tags.js'

/**
 * Draws forms with Element Plus 2's components, which follow the app's size, colours and dark mode.
 * @example app.use(formPlugin, { themes: [elementPlusTheme] })
 */
export const elementPlusTheme: Theme = defineTheme({
  name: 'element-plus',
  extends: layout,
  blocks: {
    form_widget_simple: Input,
    money_widget: handOn('form_widget_simple'),
    percent_widget: handOn('form_widget_simple'),
    textarea_widget: Textarea,
    range_widget: Slider,
    file_widget: FileInput,
    color_widget: ColorPicker,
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
  },
})

import { defineTheme, type Theme } from '../../index.js'
import { dateBlocks } from '../library/blocks.js'
import { libraryLayout } from '../library/layout.js'
import { buttons } from './buttons.js'
import { checks } from './checks.js'
import { ColorPicker, inputs } from './inputs.js'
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
  extends: libraryLayout('fb-el', {
    form: 'el-form fb-el-form',
    label: 'el-form-item__label',
    summary: 'fb-el-form-errors',
    tabs: 'fb-el-tabs',
    tab: 'el-tabs__item fb-el-tab',
    'active-tab': 'is-active',
    button: 'el-button',
    'primary-button': 'el-button el-button--primary',
  }),
  blocks: {
    ...inputs,
    ...checks,
    ...buttons,
    ...dateBlocks({ date: DateField, time: TimeField, datetime: DateTimeField }),
    color_widget: ColorPicker,
    choice_widget_collapsed: Select,
    autocomplete_widget: Autocomplete,
    tags_widget: Tags,
    flow_steps: Steps,
  },
})

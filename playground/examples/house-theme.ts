import { defineTheme } from 'vue-form-blocks'
import CountedTextarea from './CountedTextarea.vue'

/** Given to the plugin, so it reaches every form of the app. */
export const houseTheme = defineTheme({ name: 'house', blocks: { counted_widget: CountedTextarea } })

// The Vuetify theme.
import { createVuetify } from 'vuetify'
import { formPlugin } from '../../dist/index.js'
import { vuetifyTheme } from '../../dist/themes/vuetify/index.js'

export { flat } from '../contenders/vue-form-blocks.js'

export const install = (app) => app.use(createVuetify()).use(formPlugin, { themes: [vuetifyTheme] })

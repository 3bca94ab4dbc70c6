// Vuetify's text field, which draws its own label and message.
import { h } from 'vue'
import { createVuetify } from 'vuetify'
import { VTextField } from 'vuetify/components/VTextField'
import { formWith } from '../contenders/hand-written.js'

export const install = (app) => app.use(createVuetify())

export const flat = formWith(({ name }, value, set, error) =>
  h(VTextField, {
    id: name,
    name,
    label: name,
    modelValue: value,
    'onUpdate:modelValue': set,
    errorMessages: error || undefined,
    'aria-invalid': error ? true : undefined,
  }),
)

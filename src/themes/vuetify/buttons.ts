import { h } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { buttonBlocks, type ButtonKind } from '../library/buttons.js'

const ICON = { variant: 'text', size: 'small' }

const LOOKS: Record<ButtonKind, object> = {
  submit: { color: 'primary' },
  plain: { variant: 'tonal' },
  add: { variant: 'tonal', prependIcon: '$plus', class: 'fb-v-add' },
  remove: { ...ICON, icon: '$close' },
  up: { ...ICON, icon: '$collapse' },
  down: { ...ICON, icon: '$expand' },
}

export const buttons = buttonBlocks((kind, control, text) => h(VBtn, { ...LOOKS[kind], text, ...control }))

import UButton from '@nuxt/ui/components/Button.vue'
import { h, mergeProps } from 'vue'
import { buttonBlocks, type ButtonKind } from '../library/buttons.js'
import { Cross, Down, Plus, Up } from '../library/icons.js'

const PLAIN = { color: 'neutral', variant: 'outline' }
const QUIET = { color: 'neutral', variant: 'ghost' }

const LOOKS: Record<ButtonKind, Record<string, unknown>> = {
  submit: {},
  plain: PLAIN,
  add: { ...PLAIN, icon: Plus, class: 'fb-nu-add' },
  remove: { ...QUIET, icon: Cross },
  up: { ...QUIET, icon: Up },
  down: { ...QUIET, icon: Down },
}

export const buttons = buttonBlocks((kind, control, label) =>
  h(UButton, mergeProps({ class: 'fb-nu-icons', label }, LOOKS[kind], control)),
)

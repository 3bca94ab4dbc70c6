import PrimeButton from 'primevue/button'
import { h, mergeProps, type Component, type VNode } from 'vue'
import type { Control } from '../../index.js'
import { buttonBlocks, type ButtonKind } from '../library/buttons.js'
import { Cross, Down, Plus, Up } from '../library/icons.js'

export const QUIET = { severity: 'secondary', variant: 'text' }

/** PrimeIcons is a font of its own, which an app need not have. */
export const button = ({ icon, ...own }: Control & { icon?: Component }, control: Control): VNode =>
  h(PrimeButton, mergeProps(own, control), icon && { icon: () => h(icon, { class: 'p-button-icon fb-p-icon' }) })

const LOOKS: Record<ButtonKind, object> = {
  submit: {},
  plain: { severity: 'secondary' },
  add: { severity: 'secondary', icon: Plus, class: 'fb-p-add' },
  remove: { ...QUIET, icon: Cross },
  up: { ...QUIET, icon: Up },
  down: { ...QUIET, icon: Down },
}

export const buttons = buttonBlocks((kind, control, label) => button({ ...LOOKS[kind], label }, control))

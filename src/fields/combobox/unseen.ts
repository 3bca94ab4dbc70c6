import { h, type VNode } from 'vue'
import type { Vars } from '../../type/view.js'

const OFF_SCREEN = { position: 'fixed', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' }

/** What a screen reader reads out when it changes. Each text has an element of its own, so it is not read again with the other. */
export const liveRegion = (...texts: string[]): VNode =>
  h(
    'div',
    { role: 'status', 'aria-atomic': 'false', style: OFF_SCREEN },
    texts.map((text) => h('div', text)),
  )

/** What a native post sends in place of the text box. */
export const hiddenInputs = ({ fullName, disabled, attr }: Vars, values: readonly string[]): VNode[] =>
  values.map((value) => h('input', { type: 'hidden', name: fullName, value, disabled, form: attr.form }))

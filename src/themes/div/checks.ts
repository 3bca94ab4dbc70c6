import { normalizeClass } from 'vue'
import type { Vars } from '../../type/view.js'
import type { Look } from '../look.js'

const asks =
  (names: RegExp) =>
  ({ labelAttr, rowAttr }: Vars): boolean =>
    names.test(normalizeClass([labelAttr.class, rowAttr.class]))

// Symfony's class names, and Bootstrap's.
export const isSwitch = asks(/(^| )(checkbox|form)-switch( |$)/)
export const isInline = asks(/(^| )(checkbox|radio|form-check)-inline( |$)/)

/** The classes of the element around a checkbox or radio and its label. */
export const checkClasses = (look: Look, inline: boolean, switched: boolean): unknown[] => [
  look('check'),
  inline && look('inline'),
  switched && look('switch'),
]

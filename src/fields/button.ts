import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'

/** A button that does what its `attr.onClick` says. Buttons have no data. */
export const ButtonType: Type<'button', unknown, never> = builtIn({
  name: 'button',
  parent: null,
  vars: () => ({ type: 'button', required: undefined }),
  control: ({ type, id, name, disabled }) => ({ type, id, name, disabled }),
})

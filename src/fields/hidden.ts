import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { holdsText } from './text.js'

/** A value that is posted but not shown. It is optional, and its errors show on the form. */
export const HiddenType: Type<'form' | 'hidden', unknown, string, { required: false }> = builtIn({
  name: 'hidden',
  ...holdsText,
  options: { compound: false, required: false, errorBubbling: 'root' },
  vars: () => ({ type: 'hidden' }),
  control: ({ type, id, name, value, disabled, onInput }) => ({ type, id, name, value, disabled, onInput }),
})

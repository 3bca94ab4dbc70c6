import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { CheckboxType, type CheckboxOptions } from './checkbox.js'

/** One radio button, whose data is a boolean. For a group of them, use an expanded `ChoiceType`. */
export const RadioType: Type<'form' | 'checkbox' | 'radio', CheckboxOptions, boolean> = builtIn({
  name: 'radio',
  parent: CheckboxType,
  vars: () => ({ type: 'radio' }),
})

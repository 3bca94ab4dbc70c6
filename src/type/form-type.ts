import { builtIn } from './built-in.js'
import type { Type } from './type.js'

/** The parent of every type but the buttons. Its data is an object, and keys that are no field pass through. */
export const FormType: Type<'form', unknown, object> = builtIn({
  name: 'form',
  parent: null,
  options: { required: true, disabled: false, compound: true, mapped: true, trim: true },
})

import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { ButtonType } from './button.js'

export interface SubmitOptions {
  /** `false` submits without checking, as for a draft. Text that cannot be read still stops it. */
  validate?: boolean
}

/** A button that submits the form. Its `validationGroups` replace the form's. */
export const SubmitType: Type<'button' | 'submit', SubmitOptions, never> = builtIn<SubmitOptions>({
  name: 'submit',
  parent: ButtonType,
  options: { validate: true },
  vars: () => ({ type: 'submit' }),
})

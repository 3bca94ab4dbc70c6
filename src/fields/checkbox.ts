import { say } from '../locale/message.js'
import { checkboxMessages } from '../locale/messages/checkbox.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { checkControl } from './checkbox/check-control.js'
import { truthOf } from './truth.js'

export interface CheckboxOptions {
  /** What it posts when it is ticked. The default is `'1'`. */
  value?: string
}

/** A `CHAR` column that was never set holds spaces. */
const isTicked = (value: unknown): boolean => truthOf(value) ?? !!(typeof value === 'string' ? value.trim() : value)

/** A box whose data is a boolean. Required means ticked. */
export const CheckboxType: Type<'form' | 'checkbox', CheckboxOptions, boolean> = builtIn<CheckboxOptions>({
  name: 'checkbox',
  options: { compound: false, value: '1' },
  transformer: { handlesEmpty: true, toView: isTicked, toData: isTicked },
  expects: (data) => typeof data === 'object' && 'a boolean',
  text: (data, view) => view.translate(say(checkboxMessages, isTicked(data) ? 'yes' : 'no')),
  vars: (view, { value }) => ({ type: 'checkbox', value, checked: view.value === true }),
  control: checkControl,
})

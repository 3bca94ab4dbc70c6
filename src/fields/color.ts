import { say } from '../locale/message.js'
import { textMessages } from '../locale/messages/text.js'
import { builtIn } from '../type/built-in.js'
import type { Type } from '../type/type.js'
import { TextType } from './text.js'
import { blurLater } from './unfocused-edit.js'

/** The one spelling that a native color input takes. */
function normalised(value: unknown): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(String(value).toLowerCase())?.[1]
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`
}

const tidy = (value: unknown): unknown => normalised(value) ?? value

/** A color, as in `#1a2b3c`. */
export const ColorType: Type<'form' | 'text' | 'color', unknown, string> = builtIn({
  name: 'color',
  parent: TextType,
  transformer: { toView: tidy, toData: tidy },
  vars: () => ({ type: 'color' }),
  // The native input cannot be required or empty. It shows black for anything else, and logs a warning.
  control: ({ required, ...control }) =>
    control.type === 'color'
      ? {
          ...control,
          value: normalised(control.value) ?? '#000000',
          onChange: (event?: Event) => blurLater(event, control),
        }
      : { ...control, required },
  check: (data) => !!data && !normalised(data) && say(textMessages, 'invalidColor'),
})
